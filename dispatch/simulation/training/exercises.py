from dispatch.simulation.training.accidents_orders import ORDERS
from dispatch.simulation.training.accidents_reporting import REPORTING
from dispatch.simulation.training.basics import BASICS

EXERCISES = {exercise.key: exercise for exercise in (*BASICS, *REPORTING, *ORDERS)}
