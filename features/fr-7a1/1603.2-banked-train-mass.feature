@fr-7a1 @article-1603.2
Feature: 1603.2 Mass of a banked train
  With one or two bankers, the hauled mass has two ceilings, and must respect both:
  - the coupling limit plus the bankers' admissible mass;
  - the admissible mass of the leading machines plus that of the bankers.
  The route's admissible hauled mass is entered for the leading machines alone.
  With mixed couplings, the coupling limit is first raised as far as 1603.1 allows.

  Background:
    Given an MA100 train on the FR network, made of:
      | count | kind       | role     | mass_t | length_m | axles | max_speed_kmh | brake | braked_mass_t |
      | 1     | locomotive | traction | 90     | 20       | 4     | 120           | G     | 70            |
      | 25    | wagon      | hauled   | 80     | 15       | 4     | 100           | G     | 52            |
      | 1     | locomotive | banking  | 90     | 20       | 4     | 120           | G     | 70            |

  Scenario Outline: 2000 t against the couplings plus the banker
    Given vehicle 27 has role "<role>"
    And the train has:
      | line_coupling_limit_t | banking_max_hauled_t |
      | <couplings>           | <banker>             |
    Then it <verdict> article 1603.2, rule banked-couplings
    And it shows 2000 against <ceiling>

    Examples:
      | role              | couplings | banker | ceiling | verdict |
      | banking           | 1400      | 600    | 2000    | passes  |
      | banking           | 1399      | 600    | 1999    | fails   |
      | banking           | 1400      | 599    | 1999    | fails   |
      | banking_uncoupled | 1400      | 600    | 2000    | passes  |
      | banking_uncoupled | 1400      | 599    | 1999    | fails   |

  Scenario Outline: Reinforced couplings throughout have their own limit
    Given vehicles 1 to 27 have reinforced_coupling "yes"
    And the train has:
      | line_coupling_limit_t | line_reinforced_limit_t | banking_max_hauled_t |
      | 1000                  | <reinforced>            | 600                  |
    Then it <verdict> article 1603.2, rule banked-couplings

    Examples:
      | reinforced | verdict |
      | 1400       | passes  |
      | 1399       | fails   |

  Scenario Outline: With mixed couplings, a reinforced block at the head raises the limit as in 1603.1
    Given vehicles 1 to <last> have reinforced_coupling "yes"
    And the train has:
      | line_coupling_limit_t | line_reinforced_limit_t | banking_max_hauled_t |
      | 1000                  | 2400                    | <banker>             |
    Then it <verdict> article 1603.2, rule banked-couplings

    Examples:
      | last | banker | verdict |
      | 21   | 200    | passes  |
      | 11   | 200    | passes  |
      | 11   | 199    | fails   |

  Scenario Outline: 2000 t against the admissible masses of all the machines
    Given the train has:
      | line_max_hauled_t | banking_max_hauled_t |
      | <leading>         | <banker>             |
    Then it <verdict> article 1603.2, rule banked-admissible-mass
    And it shows 2000 against <ceiling>

    Examples:
      | leading | banker | ceiling | verdict |
      | 1200    | 800    | 2000    | passes  |
      | 1199    | 800    | 1999    | fails   |
      | 1200    | 799    | 1999    | fails   |

  Scenario Outline: A missing term leaves it open
    Given the train has:
      | line_coupling_limit_t | line_max_hauled_t | banking_max_hauled_t |
      | <couplings>           | <leading>         | <banker>             |
    Then it is undecided on article 1603.2, rule <rule>
    And it lacks the column <column>

    Examples:
      | couplings | leading | banker | rule                   | column                |
      |           | 1200    | 800    | banked-couplings       | line_coupling_limit_t |
      | 1400      | 1200    |        | banked-couplings       | banking_max_hauled_t  |
      | 1400      |         | 800    | banked-admissible-mass | line_max_hauled_t     |
      | 1400      | 1200    |        | banked-admissible-mass | banking_max_hauled_t  |

  Scenario: A train that needs no help passes whatever its banker may haul
    Given the train has:
      | line_coupling_limit_t | line_max_hauled_t |
      | 2000                  | 2000              |
    Then it passes article 1603.2

  Scenario: A train too heavy for its leading machine and its couplings is lawful with a banker
    Given the train has:
      | line_coupling_limit_t | line_max_hauled_t | banking_max_hauled_t | line_banking | banking_radio |
      | 1400                  | 1200              | 800                  | coupled      | yes           |
    And the train has remarks ""
    Then it passes article 1603.2
    And it breaks no must rule

  Scenario: A machine hauled at the tail is no banker
    Given vehicle 27 has role "hauled"
    Then it is outside article 1603.2
