@fr-7a1 @article-1202.3
Feature: 1202.3 Composition on high-speed lines
  On a high-speed line a train, with its machines, measures at least 40 m, unless the
  route's documents say otherwise or the unit is specially authorised. Where the data say
  nothing of either, there is no such exemption. It has at least two vehicles. A multiple
  unit is read as several vehicles in itself.

  It measures at most 475 m, except in a rescue. That limit is for trains under TVM or
  ETCS level 2, which every train on such a line is taken to be.
  Lengths are rounded up to the metre (1611).
  Left out: the part of a train that is left on the line (1810).

  Scenario Outline: The least length is 40 m
    Given an HLP train on the FR network, made of:
      | kind       | length_m |
      | locomotive | 20       |
      | locomotive | <second> |
    And the train has:
      | line_high_speed | line_derogation |
      | yes             | no              |
    Then it <verdict> article 1202.3, rule minimum-length

    Examples:
      | second | verdict |
      | 20     | passes  |
      | 19.001 | passes  |
      | 19     | fails   |

  Scenario: The route's documents allow a shorter train
    Given an HLP train on the FR network, made of:
      | count | kind       | length_m |
      | 2     | locomotive | 15       |
    And the train has:
      | line_high_speed | line_derogation |
      | yes             | yes             |
    Then it is excused from article 1202.3, rule minimum-length
    And the exception is article 1202.3

  Scenario: A shorter train is refused unless the data say that the route allows it
    Given an HLP train on the FR network, made of:
      | count | kind       | length_m |
      | 2     | locomotive | 15       |
    And the train has line_high_speed "yes"
    Then it fails article 1202.3, rule minimum-length
    And it shows 30 against 40

  Scenario: A specially authorised machine runs alone
    Given an HLP train on the FR network, made of:
      | kind       | length_m | short_authorised |
      | locomotive | 20       | yes              |
    And the train has line_high_speed "yes"
    Then it is excused from article 1202.3, rule minimum-length
    And the exception is article 1202.3
    And it is excused from article 1202.3, rule minimum-vehicles

  Scenario Outline: The least number of vehicles is two
    Given an <category> train on the FR network, made of:
      | count   | kind   | length_m |
      | <count> | <kind> | <length> |
    And the train has line_high_speed "yes"
    Then it <verdict> article 1202.3, rule minimum-vehicles

    Examples:
      | category | count | kind          | length | verdict    |
      | HLP      | 2     | locomotive    | 20     | passes     |
      | HLP      | 1     | locomotive    | 20     | fails      |
      | E32C     | 1     | multiple_unit | 200    | is outside |

  Scenario Outline: The greatest length is 475 m, and a diversion does not lift it
    Given a V200 train on the FR network, made of:
      | count | kind       | length_m  |
      | 1     | locomotive | <machine> |
      | 18    | coach      | 25        |
    And the train has:
      | line_high_speed | diverted   |
      | yes             | <diverted> |
    Then it <verdict> article 1202.3, rule maximum-length
    And it shows <length> against 475

    Examples:
      | machine | diverted | length | verdict |
      | 25      | no       | 475    | passes  |
      | 25.001  | no       | 476    | fails   |
      | 25.001  | yes      | 476    | fails   |

  Scenario: One double set rescues another
    Given an E30C train on the FR network, made of:
      | count | kind          | role     | length_m |
      | 2     | multiple_unit | traction | 200      |
      | 2     | multiple_unit | hauled   | 200      |
    And the train has:
      | line_high_speed | rescue |
      | yes             | yes    |
    Then it is excused from article 1202.3, rule maximum-length
    And the exception is article 1202.3

  Scenario: One unit's length was not recorded
    Given an E30C train on the FR network, made of:
      | kind          | length_m |
      | multiple_unit | 200      |
      | multiple_unit |          |
    And the train has line_high_speed "yes"
    Then it passes article 1202.3, rule minimum-length
    And it is undecided on article 1202.3, rule maximum-length
    And it lacks the column length_m

  Scenario: Other lines have none of these limits
    Given an HLP train on the FR network, made of:
      | kind       | length_m |
      | locomotive | 20       |
    Then it is outside article 1202.3, rule minimum-length
    And it is outside article 1202.3, rule minimum-vehicles
    And it is outside article 1202.3, rule maximum-length

  Scenario: An ordinary double high-speed set breaks nothing
    Given an E32C train on the FR network, made of:
      | count | kind          | power    | mass_t | length_m | max_speed_kmh |
      | 2     | multiple_unit | electric | 420    | 200      | 320           |
    And the train has line_high_speed "yes"
    And the train has remarks ""
    Then it passes article 1202.3
    And it breaks no must rule
