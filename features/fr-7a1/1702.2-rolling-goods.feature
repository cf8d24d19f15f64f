@fr-7a1 @article-1702.2
Feature: 1702.2 Vehicles carried on their own wheels
  A vehicle that is itself the freight has no load table. Its certificate of fitness to
  run says whether it is in load D, and the load_d column records that statement.
  The article has no verdict of its own: it takes effect under 1704, 1705.1 and 1705.3.

  Scenario Outline: The certificate decides, whatever the vehicle weighs
    Given an ME140 train on the FR network, made of:
      | count | kind       | role     | mass_t | axles | rolling_goods | load_d   |
      | 1     | locomotive | traction | 80     | 4     |               |          |
      | 1     | <kind>     | hauled   | <mass> | 4     | yes           | <load D> |
      | 5     | wagon      | hauled   | 40     | 4     |               |          |
    And the train has line_class "C4"
    And the train has remarks ""
    Then it <verdict> article 1704
    And it <verdict> article 1705.1
    And it <verdict> article 1705.3

    Examples:
      | kind       | mass | load D | verdict    |
      | wagon      | 76   | yes    | fails      |
      | wagon      | 84   | no     | is outside |
      | locomotive | 88   | yes    | fails      |
      | locomotive | 88   | no     | is outside |
      | coach      | 76   | yes    | fails      |

  Scenario: A locomotive delivered in load D, in the right train and on the right line
    Given an MA100 train on the FR network, made of:
      | count | kind       | role     | mass_t | axles | length_m | max_speed_kmh | brake | braked_mass_t | rolling_goods | load_d |
      | 1     | locomotive | traction | 80     | 4     | 20       | 120           | G     | 60            |               |        |
      | 1     | locomotive | hauled   | 88     | 4     | 20       | 100           | G     | 60            | yes           | yes    |
      | 10    | wagon      | hauled   | 60     | 4     | 15       | 100           | G     | 40            |               |        |
    And the train has line_class "D4"
    And the train has remarks "Wagon(s) en charge D"
    Then it passes article 1704
    And it passes article 1705.1
    And it passes article 1705.3
    And it breaks no must rule

  Scenario: Neither the certificate nor the mass is known
    Given an ME140 train on the FR network, made of:
      | kind       | mass_t | axles | rolling_goods |
      | locomotive | 80     | 4     |               |
      | wagon      |        | 4     | yes           |
    Then it is undecided on article 1704
