@fr-7a1 @article-4301
Feature: 4301 Traction of a goods train
  The usual traction is one machine, or two worked in multiple or by two drivers, each able
  to run at the category's speed. The text says "normalement", so both points are advice.
  The limit of six machines at the head is binding, outside a rescue or a diversion. If some
  of them are hauled, it is reported under 4203.

  Scenario Outline: One or two machines normally work at the head
    Given an <category> train on the FR network, made of:
      | count     | kind       | role     |
      | <working> | locomotive | traction |
      | <hauled>  | locomotive | hauled   |
      | 10        | wagon      | hauled   |
      | <banking> | locomotive | banking  |
    Then it <verdict> article 4301, rule working-machines

    Examples:
      | category | working | hauled | banking | verdict    |
      | MA100    | 1       | 0      | 0       | passes     |
      | MA100    | 2       | 0      | 0       | passes     |
      | MA100    | 3       | 0      | 0       | fails      |
      | MA90     | 2       | 1      | 0       | passes     |
      | MA80     | 2       | 0      | 1       | passes     |
      | MA80     | 3       | 0      | 0       | fails      |
      | ME100    | 3       | 0      | 0       | is outside |

  Scenario Outline: Each working machine is normally fit for the category's speed
    Given an <category> train on the FR network, made of:
      | count | kind       | max_speed_kmh |
      | 1     | locomotive | 140           |
      | 1     | locomotive | <speed>       |
      | 10    | wagon      | 100           |
    Then it <verdict> article 4301, rule traction-speed

    Examples:
      | category | speed | verdict    |
      | MA100    | 100   | passes     |
      | MA100    | 99    | fails      |
      | MA90     | 90    | passes     |
      | MA90     | 89    | fails      |
      | MA80     | 80    | passes     |
      | MA80     | 79    | fails      |
      | ME100    | 99    | is outside |

  Scenario: A machine of unknown speed leaves the question open
    Given an MA100 train on the FR network, made of:
      | count | kind       | max_speed_kmh |
      | 1     | locomotive |               |
      | 10    | wagon      | 100           |
    Then it is undecided on article 4301, rule traction-speed
    And it lacks the column max_speed_kmh

  Scenario Outline: Six machines at the head, except in a rescue or a diversion
    Given an <category> train on the FR network, made of:
      | count     | kind       | role     |
      | <working> | locomotive | traction |
      | <hauled>  | locomotive | hauled   |
      | 10        | wagon      | hauled   |
    And the train has rescue "<rescue>"
    And the train has diverted "<diverted>"
    Then it <verdict> article 4301, rule machines-at-head

    Examples:
      | category | working | hauled | rescue | diverted | verdict         |
      | MA100    | 6       | 0      | no     | no       | passes          |
      | MA100    | 7       | 0      | no     | no       | fails           |
      | MA100    | 7       | 0      | yes    | no       | is excused from |
      | MA100    | 7       | 0      | no     | yes      | is excused from |
      | MA100    | 1       | 6      | no     | no       | is outside      |
      | ME100    | 7       | 0      | no     | no       | is outside      |

  Scenario: A slower machine is lawful if the train keeps to its speed
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | max_speed_kmh | brake | braked_mass_t |
      | 2     | locomotive | 70     | 15       | 90            | G     | 50            |
      | 15    | wagon      | 60     | 15       | 100           | G     | 36            |
    And the train has speed_kmh "90"
    And the train has remarks ""
    Then it breaks no must rule
