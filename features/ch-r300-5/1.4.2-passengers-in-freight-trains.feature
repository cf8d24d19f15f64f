@ch-r300-5 @article-1.4.2
Feature: 1.4.2 Passengers in freight trains
  If a freight train carries passengers, their coaches come first, next to the machine. Empty
  coaches, and those with only staff aboard, may stand anywhere. Dead machines next to the working
  one are read as part of it.

  Scenario Outline: Nothing but machines stands ahead of the passengers
    Given an A75 train on the CH network, made of:
      | count   | kind       | role     | occupants   |
      | 1       | locomotive | traction |             |
      | <ahead> | <kind>     | hauled   | none        |
      | 2       | coach      | hauled   | <occupants> |
      | 5       | wagon      | hauled   |             |
    And the train has service "<service>"
    Then it <verdict> article 1.4.2

    Examples:
      | service   | ahead | kind       | occupants  | verdict    |
      | freight   | 0     | wagon      | passengers | passes     |
      | freight   | 1     | wagon      | passengers | fails      |
      | freight   | 1     | coach      | passengers | fails      |
      | freight   | 1     | locomotive | passengers | passes     |
      | freight   | 1     | wagon      | staff      | is outside |
      | freight   | 1     | wagon      | none       | is outside |
      | freight   | 1     | wagon      |            | is outside |
      | passenger | 1     | wagon      | passengers | is outside |

  Scenario: Only the coach that is out of place is named
    Given an A75 train on the CH network, made of:
      | count | kind       | occupants  |
      | 1     | locomotive |            |
      | 1     | coach      | passengers |
      | 5     | wagon      |            |
      | 1     | coach      | passengers |
    And the train has service "freight"
    Then it fails article 1.4.2
    And it points at vehicles 8
