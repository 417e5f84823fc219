# Build it with `calcdoc build FILE`, or see it change as you type with `calcdoc watch FILE`.
# Every length and load has its unit. Decimal comma and point both work.
format: 1
{% if norway %}
rules: TEK17
reliability_class: 2          # pålitelighetsklasse, 1 to 3; a part may have its own
{% else %}
rules: BFS 2024:6             # EKS for an application made before 2026-07-01
safety_class: 2               # säkerhetsklass, 1 to 3; a part may have its own
{% endif %}
project:
  name: {{ "Nytt prosjekt" if norway else "Nytt projekt" }}
  # number: K-001
  # date: 2026-12-20          # with a date, the same design always gives the same file
  # revision: A
  # prepared_by:
  # checked_by:

