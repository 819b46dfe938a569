"""Everything on paper. Each module lays out `Sheet`s as data, and `pdf` has Typst set them."""
