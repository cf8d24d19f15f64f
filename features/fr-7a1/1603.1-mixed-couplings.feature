@fr-7a1 @article-1603.1
Feature: 1603.1 Mixed couplings
  The route has one limit for ordinary (85 t) couplings and a higher one for reinforced
  (135 t) ones. A train that has both kinds may lie between the two if no ordinary coupling
  has to pull more than the lower limit. So the couplings are reinforced without a break
  from the working machines back, until the hauled vehicles in that block weigh at least the
  excess. The higher limit is never passed.
  A train whose hauled vehicles all have one kind of coupling comes under 1608.

  Background:
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | axles | max_speed_kmh | brake | braked_mass_t | reinforced_coupling |
      | 1     | locomotive | 90     | 20       | 4     | 120           | G     | 70            | yes                 |
      | 5     | wagon      | 80     | 15       | 4     | 100           | G     | 52            | yes                 |
      | 20    | wagon      | 80     | 15       | 4     | 100           | G     | 52            | no                  |
    And the train has:
      | line_coupling_limit_t | line_reinforced_limit_t |
      | 1600                  | 2400                    |

  Scenario: A block of 400 t covers the excess of 2000 t over 1600 t
    Given the train has remarks ""
    Then it passes article 1603.1, rule reinforced-head
    And it passes article 1603.1, rule reinforced-limit
    And it breaks no must rule

  Scenario: It does not cover an excess of 401 t
    Given vehicle 26 has mass_t "81"
    Then it fails article 1603.1, rule reinforced-head

  Scenario Outline: Reinforced couplings run unbroken from the machine
    Given vehicles 7 to 10 have reinforced_coupling "yes"
    And vehicle <ordinary> has reinforced_coupling "no"
    Then it <verdict> article 1603.1, rule reinforced-head

    Examples:
      | ordinary | verdict |
      | 1        | fails   |
      | 2        | fails   |
      | 6        | fails   |
      | 7        | passes  |

  Scenario Outline: A second machine weighs in the block only if it is hauled
    Given vehicle 2 has kind "locomotive"
    And vehicle 2 has role "<role>"
    And the train has line_coupling_limit_t "<limit>"
    Then it <verdict> article 1603.1, rule reinforced-head

    Examples:
      | role     | limit | verdict |
      | hauled   | 1600  | passes  |
      | traction | 1600  | passes  |
      | traction | 1599  | fails   |

  Scenario: Each working machine has reinforced couplings
    Given vehicle 2 has kind "locomotive"
    And vehicle 1 has reinforced_coupling "no"
    Then it fails article 1603.1, rule reinforced-head

  Scenario Outline: The limit for reinforced couplings is never exceeded
    Given the train has line_reinforced_limit_t "<limit>"
    Then it <verdict> article 1603.1, rule reinforced-limit

    Examples:
      | limit | verdict |
      | 2000  | passes  |
      | 1999  | fails   |

  Scenario Outline: Without the route's limits, it is left open
    Given the train has <column> ""
    Then it is undecided on article 1603.1, rule <rule>
    And it lacks the column <column>

    Examples:
      | column                  | rule             |
      | line_coupling_limit_t   | reinforced-head  |
      | line_reinforced_limit_t | reinforced-limit |

  Scenario: Within the ordinary limit, the order of the couplings is free
    Given the train has line_coupling_limit_t "2000"
    And vehicles 1 to 2 have reinforced_coupling "no"
    Then it is outside article 1603.1
    And it passes article 1608

  Scenario Outline: A train with one kind of coupling comes under 1608
    Given vehicles 2 to 26 have reinforced_coupling "<reinforced>"
    Then it is outside article 1603.1
    And it <verdict> article 1608

    Examples:
      | reinforced | verdict |
      | yes        | passes  |
      | no         | fails   |

  Scenario: Too light a reinforced section is reported once, at the first ordinary coupling
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | reinforced_coupling |
      | 1     | locomotive | 90     | yes                 |
      | 2     | wagon      | 80     | yes                 |
      | 18    | wagon      | 80     | no                  |
    And the train has:
      | line_coupling_limit_t | line_reinforced_limit_t |
      | 1400                  | 2000                    |
    Then it fails article 1603.1, rule reinforced-head
    And it shows 160 against 200
    And it points at vehicle 4
    And it is outside article 1608
