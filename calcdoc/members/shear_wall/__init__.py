"""One shear wall, from its boards to its anchors."""
