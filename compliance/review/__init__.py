"""Questions that reviewers and rule authors ask of a design or a library."""
