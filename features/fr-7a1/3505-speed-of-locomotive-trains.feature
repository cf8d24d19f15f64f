@fr-7a1 @article-3505
Feature: 3505 Speed of locomotive trains
  The first paragraph gives the reason: machines seldom have brake-pipe accelerators, so a
  longer train of them runs slower.
  Second and third paragraphs: up to six machines have the speed of an ME100, and seven or more
  that of an MA90. Working machines count with the hauled ones. A train that exceeds that
  category's column of the line is reported under 1501.
  The train also keeps to the speed of each machine that it hauls, which the text leaves to the
  general principle of 1201.

  Scenario Outline: Six machines run as an ME100, and seven as an MA90
    Given a TM train on the FR network, made of:
      | count     | kind       | role     | max_speed_kmh |
      | <working> | locomotive | traction | 140           |
      | <hauled>  | locomotive | hauled   | 140           |
    And the train has speed_kmh "<speed>"
    Then it <verdict> article 3505, rule locomotive-train-speed

    Examples:
      | working | hauled | speed | verdict |
      | 1       | 2      | 100   | passes  |
      | 1       | 5      | 100   | passes  |
      | 1       | 5      | 101   | fails   |
      | 1       | 6      | 90    | passes  |
      | 1       | 6      | 91    | fails   |
      | 2       | 5      | 91    | fails   |
      | 1       | 12     | 90    | passes  |

  Scenario Outline: The number of machines also selects the column of the line's table
    Given a TM train on the FR network, made of:
      | count    | kind       | role     |
      | 1        | locomotive | traction |
      | <hauled> | locomotive | hauled   |
    And the train has:
      | line_speeds      | speed_kmh |
      | ME100=90 MA90=70 | <speed>   |
    Then it <verdict> article 1501, rule line-speed

    Examples:
      | hauled | speed | verdict |
      | 5      | 90    | passes  |
      | 5      | 91    | fails   |
      | 6      | 70    | passes  |
      | 6      | 71    | fails   |

  Scenario: A shunter counts as a machine
    Given a TM train on the FR network, made of:
      | count | kind       | role     |
      | 1     | locomotive | traction |
      | 5     | locomotive | hauled   |
      | 1     | shunter    | hauled   |
    And the train has speed_kmh "100"
    Then it fails article 3505, rule locomotive-train-speed
    And it shows 100 against 90

  Scenario Outline: The train keeps to the speed of its slowest hauled machine
    Given a TM train on the FR network, made of:
      | count | kind       | role     | max_speed_kmh |
      | 1     | locomotive | traction | 140           |
      | 2     | locomotive | hauled   | 140           |
      | 1     | locomotive | hauled   | <slowest>     |
    And the train has speed_kmh "<speed>"
    Then it <verdict> article 3505, rule hauled-machine-speed

    Examples:
      | slowest | speed | verdict         |
      | 80      | 80    | passes          |
      | 80      | 81    | fails           |
      |         | 100   | is undecided on |

  Scenario Outline: An ordinary locomotive train is lawful, short or long
    Given a TM train on the FR network, made of:
      | count    | kind       | role     | mass_t | length_m | max_speed_kmh | brake | braked_mass_t |
      | 1        | locomotive | traction | 90     | 20       | 140           | P     | 80            |
      | <hauled> | locomotive | hauled   | 90     | 20       | 140           | P     | 80            |
    And the train has remarks ""
    Then its highest speed is <speed> km/h
    And it breaks no must rule

    Examples:
      | hauled | speed |
      | 5      | 100   |
      | 6      | 90    |
      | 12     | 90    |

  Scenario: A light engine is judged under 3504
    Given an HLP train on the FR network, made of:
      | kind       | role     | max_speed_kmh |
      | locomotive | traction | 140           |
      | locomotive | hauled   | 140           |
    Then it is outside article 3505
