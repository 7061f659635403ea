"""Did it work? Adopting a plan with its forecast, and reviewing that against the next log."""

from patrolcube.solver.review.adoption import Adoption, adopt
from patrolcube.solver.review.causes import Cause
from patrolcube.solver.review.review import Outcome, Review, review, surprise

__all__ = ["Adoption", "Cause", "Outcome", "Review", "adopt", "review", "surprise"]
