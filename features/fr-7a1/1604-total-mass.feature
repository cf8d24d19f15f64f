@fr-7a1 @article-1604
Feature: 1604 Total mass
  This is the mass on which the braked percentage is taken. It covers all that is coupled
  together, so working machines and coupled bankers come on top of the hauled mass (1603),
  each at its tare.
  The article defines a figure, so it has no verdict of its own.

  Scenario Outline: Every machine counts once, except a banker that is not coupled
    Given an MA100 train on the FR network, made of:
      | count     | kind       | role     | tare_t | load_t |
      | <leading> | locomotive | traction | 90     |        |
      | 10        | wagon      | hauled   | 20     | 40     |
      | <rear>    | locomotive | <role>   | 80     |        |
    Then its hauled mass is <hauled> t
    And its total mass is <total> t

    Examples:
      | leading | rear | role              | hauled | total |
      | 1       | 0    | banking           | 600    | 690   |
      | 2       | 0    | banking           | 600    | 780   |
      | 1       | 1    | banking           | 600    | 770   |
      | 1       | 2    | banking           | 600    | 850   |
      | 1       | 1    | banking_uncoupled | 600    | 690   |
      | 1       | 1    | hauled            | 680    | 770   |

  Scenario: The hauled mass is rounded up first, and the total is not rounded
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t |
      | 1     | locomotive | 89.5   |
      | 10    | wagon      | 60.01  |
    Then its hauled mass is 601 t
    And its total mass is 690.5 t

  Scenario Outline: Without the machine's tare, or without the machine, it is unknown
    Given an MA100 train on the FR network, made of:
      | count      | kind       | mass_t |
      | <machines> | locomotive |        |
      | 10         | wagon      | 60     |
    Then its hauled mass is 600 t
    And its total mass is unknown

    Examples:
      | machines |
      | 1        |
      | 0        |

  Scenario Outline: The percentage is taken on the total mass
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | <tare> | 20       | G     | 70            |
      | 10    | wagon      | 90     | 15       | G     | 50            |
    Then it <verdict> article 4402.1, rule braked-percentage

    Examples: 570 t is 57 % of 1000 t
      | tare    | verdict |
      | 100     | passes  |
      | 100.001 | fails   |
