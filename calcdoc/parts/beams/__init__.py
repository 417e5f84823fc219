"""The part types `beam` and `post`."""

from .beam import BeamPart
from .post import PostPart

__all__ = ["BeamPart", "PostPart"]
