{% include "head.yaml" %}
parts:
  - id: {{ "Forutsetninger" if norway else "Förutsättningar" }}
    type: text
    # Markdown. An image beside this file is shown with ![caption](sketch.png).
    text: |
      {{ "Bygget har **én etasje**." if norway else "Byggnaden har **ett plan**." }}

      | {{ "Del | Egenlast" if norway else "Del | Egentyngd" }} |
      |---|--:|
      | Tak | 0,9 kN/m² |
