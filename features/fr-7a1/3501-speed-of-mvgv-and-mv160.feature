@fr-7a1 @article-3501
Feature: 3501 Speed of an MVGV or MV160
  First paragraph: an MVGV has the line's MVGV speed only when every wagon is marked LGV200
  and, as loaded, is fit for more than 160 km/h.
  Otherwise it takes the line's MV160 speed or, where there is none, that of the nearest ME index.
  Second paragraph: an MV160 takes the line's MV160 speed, with the same fallback.
  An MVGV that exceeds the MV160 speed to which it is held is reported here. A train that
  exceeds its own category's column is reported under 1501, and one that exceeds the column
  which stands in for it under 1502.

  Background:
    Given an MVGV train on the FR network, made of:
      | count | kind       | mass_t | length_m | max_speed_kmh | brake | braked_mass_t | lgv_mark |
      | 1     | locomotive | 100    | 20       | 200           | P     | 130           | LGV200   |
      | 10    | wagon      | 40     | 20       | 200           | R     | 52            | LGV200   |

  Scenario Outline: One wagon marked LGV160 holds an MVGV to the speed of an MV160
    Given vehicle 5 has lgv_mark "LGV160"
    And the train has:
      | speed_kmh | line_speeds |
      | <speed>   | <line>      |
    Then it <verdict> article 3501

    Examples:
      | line                         | speed | verdict |
      |                              | 160   | passes  |
      |                              | 161   | fails   |
      | MVGV=200 MV160=150           | 150   | passes  |
      | MVGV=200 MV160=150           | 151   | fails   |
      | MVGV=200 ME140=130 ME120=110 | 130   | passes  |
      | MVGV=200 ME140=130 ME120=110 | 131   | fails   |

  Scenario: A wagon with no mark does the same
    Given vehicle 5 has lgv_mark "none"
    And the train has speed_kmh "200"
    Then it fails article 3501
    And it shows 200 against 160

  Scenario Outline: So does a wagon marked LGV200 that is fit for only 160 km/h as loaded
    Given vehicle 5 has max_speed_kmh "160"
    And the train has speed_kmh "<speed>"
    Then it <verdict> article 3501

    Examples:
      | speed | verdict |
      | 160   | passes  |
      | 161   | fails   |

  Scenario: With every wagon marked LGV200, the train is lawful at 200 km/h
    Given the train has speed_kmh "200"
    And the train has remarks "Train entièrement composé de wagons porteurs de la marque LGV200"
    Then it passes article 3501
    And its highest speed is 200 km/h
    And it breaks no must rule

  Scenario: A wagon whose mark was not recorded leaves 200 km/h open
    Given vehicle 5 has lgv_mark ""
    And the train has speed_kmh "200"
    Then it is undecided on article 3501
    And it lacks the column lgv_mark

  Scenario: The marks do not matter in an MV160
    Given the train has category "MV160"
    And vehicle 5 has lgv_mark "none"
    Then it is outside article 3501

  Scenario Outline: Each category keeps to its column of the line's table, or to the nearest ME column
    Given the train has:
      | category   | speed_kmh | line_speeds |
      | <category> | <speed>   | <line>      |
    Then it <verdict> article <article>

    Examples:
      | category | line                | speed | verdict | article |
      | MVGV     | MVGV=180 MV160=150  | 180   | passes  | 1501    |
      | MVGV     | MVGV=180 MV160=150  | 181   | fails   | 1501    |
      | MV160    | MVGV=180 MV160=150  | 150   | passes  | 1501    |
      | MV160    | MVGV=180 MV160=150  | 151   | fails   | 1501    |
      | MV160    | ME140=130 ME120=110 | 130   | passes  | 1502    |
      | MV160    | ME140=130 ME120=110 | 131   | fails   | 1502    |
      | MV160    | ME120=110 ME100=90  | 110   | passes  | 1502    |
      | MV160    | ME120=110 ME100=90  | 111   | fails   | 1502    |
