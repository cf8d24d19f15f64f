@fr-7a1 @article-3203.6
Feature: 3203.6 Maximum of a locomotive train
  A locomotive train (TM) has at most thirteen machines, working ones included.
  No more than six of them are shunters. The six is read as a cap on the shunters, not on all
  the machines of a train that has a shunter. The text makes no exception here for the Y9000.
  Railcars and multiple units may be conveyed at the tail only.
  Their own instructions are left out, and so is any lower number of machines that a route sets.

  Scenario Outline: Thirteen machines are allowed, and fourteen are not
    Given a <category> train on the FR network, made of:
      | count    | kind       | role     |
      | 1        | locomotive | traction |
      | <hauled> | locomotive | hauled   |
      | 1        | <last>     | hauled   |
    Then it <verdict> article 3203.6, rule maximum-machines

    Examples:
      | category | hauled | last          | verdict    |
      | TM       | 11     | locomotive    | passes     |
      | TM       | 12     | locomotive    | fails      |
      | TM       | 12     | shunter       | fails      |
      | TM       | 12     | multiple_unit | passes     |
      | HLP      | 0      | locomotive    | is outside |

  Scenario Outline: Six shunters are allowed, and seven are not
    Given a TM train on the FR network, made of:
      | count      | kind       | role     | series   |
      | 1          | locomotive | traction |          |
      | 2          | locomotive | hauled   |          |
      | <shunters> | shunter    | hauled   | <series> |
    Then it <verdict> article 3203.6, rule maximum-shunters

    Examples:
      | shunters | series | verdict |
      | 6        | Y8000  | passes  |
      | 7        | Y8000  | fails   |
      | 7        | Y9000  | fails   |
      | 0        | Y8000  | passes  |

  Scenario: A light engine is not concerned
    Given an HLP train on the FR network, made of:
      | kind       | role     |
      | locomotive | traction |
      | shunter    | hauled   |
    Then it is outside article 3203.6, rule maximum-shunters

  Scenario Outline: Multiple units come after the last machine
    Given a TM train on the FR network, made of:
      | count    | kind          | role     |
      | 1        | locomotive    | traction |
      | 2        | locomotive    | hauled   |
      | <units>  | multiple_unit | hauled   |
      | <behind> | locomotive    | hauled   |
    Then it <verdict> article 3203.6, rule units-at-tail

    Examples:
      | units | behind | verdict    |
      | 1     | 0      | passes     |
      | 2     | 0      | passes     |
      | 1     | 1      | fails      |
      | 0     | 1      | is outside |

  Scenario: Thirteen machines at the speed of an MA90 are lawful
    Given a TM train on the FR network, made of:
      | count | kind       | role     | mass_t | length_m | max_speed_kmh | brake | braked_mass_t |
      | 1     | locomotive | traction | 90     | 20       | 140           | P     | 80            |
      | 12    | locomotive | hauled   | 90     | 20       | 140           | P     | 80            |
    And the train has speed_kmh "90"
    And the train has remarks ""
    Then it passes article 3203.6
    And it breaks no must rule
