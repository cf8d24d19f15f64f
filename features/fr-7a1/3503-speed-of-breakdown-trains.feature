@fr-7a1 @article-3503
Feature: 3503 Speed of breakdown trains
  First paragraph: a train that conveys a heavy breakdown wagon (WSGI) has the line's ME120 speed
  or, where there is none, that of the next lower index. A slower breakdown vehicle, such as
  a crane, sets the train's speed, and needs no mention. Any other slow vehicle is reported
  under 3201 or 4201.
  Second paragraph: on a high-speed line it has that line's ME100 speed.

  Background:
    Given an ME120 train on the FR network, made of:
      | count | kind       | stock     | mass_t | length_m | max_speed_kmh | brake | braked_mass_t |
      | 1     | locomotive |           | 100    | 20       | 140           | P     | 100           |
      | 4     | wagon      | breakdown | 50     | 20       | 120           | P     | 50            |

  Scenario Outline: It runs as an ME120, and as an ME100 on a high-speed line
    Given the train has:
      | line_high_speed | line_speeds | speed_kmh |
      | <lgv>           | <line>      | <speed>   |
    Then it <verdict> article 3503

    Examples:
      | lgv | line               | speed | verdict |
      | no  |                    | 120   | passes  |
      | no  |                    | 121   | fails   |
      | no  | ME120=110 ME100=90 | 110   | passes  |
      | no  | ME100=90 MA100=80  | 90    | passes  |
      | yes |                    | 100   | passes  |
      | yes |                    | 101   | fails   |
      | yes | ME120=110 ME100=90 | 90    | passes  |
      | yes | ME120=110 ME100=90 | 91    | fails   |

  Scenario Outline: The line's ME120 column binds it, or else the next lower one
    Given the train has:
      | line_speeds | speed_kmh |
      | <line>      | <speed>   |
    Then it fails article <article>

    Examples:
      | line               | speed | article |
      | ME120=110 ME100=90 | 111   | 1501    |
      | ME100=90 MA100=80  | 91    | 1502    |

  Scenario: A higher index does not raise its speed
    Given the train has category "ME140"
    And the train has speed_kmh "140"
    Then it fails article 3503
    And it shows 140 against 120

  Scenario Outline: It keeps to the speed of a slower crane
    Given vehicle 3 has max_speed_kmh "100"
    And the train has speed_kmh "<speed>"
    Then it <verdict> article 3503
    And it passes article 3201.4, rule vehicle-speed

    Examples:
      | speed | verdict |
      | 100   | passes  |
      | 101   | fails   |

  Scenario: A slower crane calls for no mention
    Given vehicle 3 has max_speed_kmh "100"
    And the train has speed_kmh "100"
    And the train has remarks ""
    Then it breaks no must rule

  Scenario: A breakdown train at 100 km/h on a high-speed line is lawful
    Given the train has line_high_speed "yes"
    And the train has speed_kmh "100"
    Then its highest speed is 100 km/h, set by article 3503
    And it breaks no must rule

  Scenario: A train of ordinary wagons is not concerned
    Given vehicles 2 to 5 have stock "ordinary"
    Then it is outside article 3503
