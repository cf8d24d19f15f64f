@fr-7a1 @article-3202.5
Feature: 3202.5 Minimum of a breakdown train
  A train that conveys heavy breakdown wagons (WSGI) needs two hauled vehicles, of any stock.
  A hauled powered unit does not count. Such a train is known by a vehicle whose stock is breakdown.

  Scenario Outline: Two unpowered vehicles are enough, and one is not
    Given an <category> train on the FR network, made of:
      | count    | kind       | role     | stock   |
      | 1        | locomotive | traction |         |
      | <others> | <kind>     | hauled   |         |
      | 1        | wagon      | hauled   | <stock> |
    Then it <verdict> article 3202.5

    Examples:
      | category | others | kind       | stock     | verdict    |
      | ME120    | 1      | coach      | breakdown | passes     |
      | ME120    | 0      | coach      | breakdown | fails      |
      | ME120    | 1      | locomotive | breakdown | fails      |
      | ME100    | 0      | coach      | breakdown | fails      |
      | ME120    | 0      | coach      | ordinary  | is outside |

  Scenario: An ordinary breakdown train is lawful
    Given an ME120 train on the FR network, made of:
      | count | kind       | stock     | occupants | mass_t | length_m | max_speed_kmh | brake | braked_mass_t |
      | 1     | locomotive |           |           | 90     | 20       | 140           | P     | 80            |
      | 1     | coach      |           | staff     | 40     | 25       | 140           | P     | 40            |
      | 2     | wagon      | breakdown |           | 50     | 20       | 120           | P     | 45            |
    And the train has remarks ""
    Then it passes article 3202.5
    And it breaks no must rule
