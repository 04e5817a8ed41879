# Bar spacing for crack control, and the thickness table of one-way members. A kind takes what it reads or cites.
group: serviceability
use: materials
as_needed: true

quantities:
  is_slab: {type: boolean, title: {en: The member is a solid slab, fa: عضو دال توپر است}}
