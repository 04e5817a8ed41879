group: strips

functions:
  interior_share, exterior_share: {clause: 9-10-9, basis: recalled}

quantities:
  column_strip_width: {clause: 9-10-2, basis: recalled}
  share_pos, share_beam: {clause: 9-10-9, basis: recalled}
  Kt: {clause: 9-10-10, basis: secondary}
