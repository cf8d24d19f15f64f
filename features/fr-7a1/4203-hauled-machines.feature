@fr-7a1 @article-4203
Feature: 4203 Hauled machines in a goods train
  A goods train may take dead machines. They come straight after the working ones, with
  their brake set to G. A shunter other than a Y9000 has no such setting (1602.2), and an
  isolated brake has no setting at all, so neither is at fault.
  Working and dead machines together number six at most at the head. A rescue or a diversion
  lifts that limit, and under 1805 also lets machines be hauled at the tail.
  If no machine at the head is hauled, the number is reported under 4301.

  Scenario Outline: Hauled machines stand right behind the working ones
    Given an <category> train on the FR network, made of:
      | count     | kind       | role     |
      | <working> | locomotive | traction |
      | <ahead>   | wagon      | hauled   |
      | <hauled>  | locomotive | hauled   |
      | <behind>  | wagon      | hauled   |
    Then it <verdict> article 4203, rule hauled-machine-place

    Examples:
      | category | working | ahead | hauled | behind | verdict    |
      | MA100    | 1       | 0     | 1      | 10     | passes     |
      | MA90     | 2       | 0     | 3      | 10     | passes     |
      | MA100    | 1       | 1     | 1      | 9      | fails      |
      | MA80     | 1       | 10    | 1      | 0      | fails      |
      | MA100    | 2       | 0     | 0      | 10     | is outside |
      | ME100    | 1       | 1     | 1      | 9      | is outside |

  Scenario Outline: A necessity allows a machine at the tail, but not among the wagons
    Given an MA100 train on the FR network, made of:
      | count | kind       | role     |
      | 1     | locomotive | traction |
      | 10    | wagon      | hauled   |
      | 1     | locomotive | hauled   |
      | 1     | locomotive | hauled   |
    And the train has <necessity> "yes"
    Then it is excused from article 4203, rule hauled-machine-place
    And the exception is article 1805
    When vehicle 13 has kind "wagon"
    Then it fails article 4203, rule hauled-machine-place
    And it points at vehicles 12

    Examples:
      | necessity |
      | rescue    |
      | diverted  |

  Scenario Outline: A hauled machine is set to G
    Given an <category> train on the FR network, made of:
      | count | kind       | series   | role     | brake   |
      | 1     | locomotive |          | traction | G       |
      | 1     | locomotive |          | hauled   | G       |
      | 1     | <kind>     | <series> | hauled   | <brake> |
      | 10    | wagon      |          | hauled   | G       |
    Then it <verdict> article 4203, rule hauled-machines-in-g

    Examples:
      | category | kind       | series  | brake    | verdict    |
      | MA100    | locomotive | BB27000 | G        | passes     |
      | MA100    | locomotive | BB27000 | P        | fails      |
      | MA90     | locomotive | BB27000 | R        | fails      |
      | MA100    | locomotive | BB27000 | isolated | passes     |
      | MA80     | shunter    | Y8000   | P        | passes     |
      | MA80     | shunter    | Y9000   | P        | fails      |
      | ME100    | locomotive | BB27000 | P        | is outside |

  Scenario: A setting that was not recorded leaves the question open
    Given an MA100 train on the FR network, made of:
      | count | kind       | role     | brake |
      | 1     | locomotive | traction | G     |
      | 1     | locomotive | hauled   |       |
      | 10    | wagon      | hauled   | G     |
    Then it is undecided on article 4203, rule hauled-machines-in-g
    And it lacks the column brake

  Scenario Outline: Six machines at the head, working ones included
    Given an MA100 train on the FR network, made of:
      | count     | kind       | role     |
      | <working> | locomotive | traction |
      | <hauled>  | locomotive | hauled   |
      | 10        | wagon      | hauled   |
    And the train has rescue "<rescue>"
    And the train has diverted "<diverted>"
    Then it <verdict> article 4203, rule machines-at-head

    Examples:
      | working | hauled | rescue | diverted | verdict         |
      | 1       | 5      | no     | no       | passes          |
      | 1       | 6      | no     | no       | fails           |
      | 2       | 4      | no     | no       | passes          |
      | 2       | 5      | no     | no       | fails           |
      | 1       | 6      | yes    | no       | is excused from |
      | 1       | 6      | no     | yes      | is excused from |
      | 2       | 0      | no     | no       | is outside      |

  Scenario: A goods train with five dead machines is lawful
    Given an MA100 train on the FR network, made of:
      | count | kind       | role     | mass_t | length_m | max_speed_kmh | brake | braked_mass_t |
      | 1     | locomotive | traction | 90     | 20       | 140           | G     | 70            |
      | 5     | locomotive | hauled   | 90     | 20       | 140           | G     | 70            |
      | 10    | wagon      | hauled   | 60     | 15       | 100           | G     | 36            |
    And the train has remarks ""
    Then it passes article 4203
    And it breaks no must rule

  Scenario: A diverted train with seven machines at its head is lawful
    Given an MA100 train on the FR network, made of:
      | count | kind       | role     | power    | mass_t | length_m | max_speed_kmh | brake | braked_mass_t |
      | 1     | locomotive | traction | electric | 90     | 20       | 140           | G     | 70            |
      | 6     | locomotive | hauled   | electric | 90     | 20       | 140           | G     | 70            |
      | 10    | wagon      | hauled   |          | 60     | 15       | 100           | G     | 36            |
    And the train has diverted "yes"
    And the train has remarks "7 machines en tête du train"
    Then it is excused from article 4203
    And it breaks no must rule
