@fr-7a1 @article-3301
Feature: 3301 Express freight, traction
  The first part describes normal practice, so a departure from it breaks no must rule.
  An MVGV has one machine, fit for 200 km/h and equipped for high-speed lines. On lines with
  lineside signals any machine will do for a reversal and on certain stretches; the text does
  not name them, so every line that is not a high-speed one is taken to allow it.
  An MV160 has one machine, fit for 160 km/h.
  An ME140, an ME120 or an ME100 has one machine or two, in multiple or double-headed, fit
  for the category's speed. For a breakdown train that speed is 120 km/h.
  The last paragraph is binding: an ME140, an ME120 or an ME100 has no more than three machines
  at its head, unless it is in a rescue or a diversion. If some of them are hauled, the
  excess is reported under article 3204.

  Scenario Outline: One machine for the fastest trains, and up to two for the others
    Given an <category> train on the FR network, made of:
      | count     | kind       | role     |
      | <working> | locomotive | traction |
      | <hauled>  | locomotive | hauled   |
      | 8         | wagon      | hauled   |
    Then it <verdict> article 3301, rule working-machines

    Examples:
      | category | working | hauled | verdict    |
      | MVGV     | 1       | 0      | passes     |
      | MVGV     | 2       | 0      | fails      |
      | MV160    | 1       | 0      | passes     |
      | MV160    | 2       | 0      | fails      |
      | ME140    | 2       | 0      | passes     |
      | ME140    | 3       | 0      | fails      |
      | ME120    | 2       | 0      | passes     |
      | ME120    | 3       | 0      | fails      |
      | ME100    | 1       | 0      | passes     |
      | ME100    | 2       | 1      | passes     |
      | ME100    | 3       | 0      | fails      |
      | MA100    | 3       | 0      | is outside |

  Scenario Outline: The machine is fit for the category's speed
    Given an <category> train on the FR network, made of:
      | count | kind       | stock   | max_speed_kmh |
      | 1     | locomotive |         | <speed>       |
      | 8     | wagon      | <stock> |               |
    Then it <verdict> article 3301, rule traction-speed

    Examples:
      | category | stock     | speed | verdict    |
      | MV160    | ordinary  | 160   | passes     |
      | MV160    | ordinary  | 159   | fails      |
      | ME140    | ordinary  | 140   | passes     |
      | ME140    | ordinary  | 139   | fails      |
      | ME120    | ordinary  | 120   | passes     |
      | ME120    | ordinary  | 119   | fails      |
      | ME120    | breakdown | 120   | passes     |
      | ME120    | breakdown | 119   | fails      |
      | ME100    | ordinary  | 100   | passes     |
      | ME100    | ordinary  | 99    | fails      |
      | MA100    | ordinary  | 99    | is outside |

  Scenario: In double heading, each machine is fit for that speed
    Given an ME120 train on the FR network, made of:
      | count | kind       | max_speed_kmh |
      | 1     | locomotive | 140           |
      | 1     | locomotive | 100           |
      | 8     | wagon      | 120           |
    Then it fails article 3301, rule traction-speed
    And it points at vehicles 2

  Scenario Outline: The machine of a breakdown train is fit for 120 km/h, whatever the index
    Given an ME100 train on the FR network, made of:
      | count | kind       | stock     | max_speed_kmh |
      | 1     | locomotive |           | <speed>       |
      | 3     | wagon      | breakdown | 120           |
    Then it <verdict> article 3301, rule traction-speed

    Examples:
      | speed | verdict |
      | 120   | passes  |
      | 119   | fails   |

  Scenario: A machine of unknown speed leaves the question open
    Given an ME120 train on the FR network, made of:
      | count | kind       |
      | 1     | locomotive |
      | 8     | wagon      |
    Then it is undecided on article 3301, rule traction-speed
    And it lacks the column max_speed_kmh

  Scenario Outline: An MVGV needs its special machine only on a high-speed line
    Given an MVGV train on the FR network, made of:
      | count | kind       | max_speed_kmh | lgv_mark |
      | 1     | locomotive | <speed>       | <mark>   |
      | 8     | wagon      | 200           | LGV200   |
    And the train has line_high_speed "<high speed>"
    Then it <verdict> article 3301, rule <rule>

    Examples:
      | high speed | speed | mark   | verdict         | rule               |
      | yes        | 200   | LGV200 | passes          | traction-speed     |
      | yes        | 199   | LGV200 | fails           | traction-speed     |
      | no         | 100   | none   | is outside      | traction-speed     |
      | yes        | 200   | LGV200 | passes          | high-speed-machine |
      | yes        | 200   | none   | fails           | high-speed-machine |
      | yes        | 200   |        | is undecided on | high-speed-machine |
      | no         | 100   | none   | is outside      | high-speed-machine |

  Scenario Outline: Three machines may stand at the head, and more in a rescue or a diversion
    Given an <category> train on the FR network, made of:
      | count     | kind       | role     |
      | <working> | locomotive | traction |
      | 10        | wagon      | hauled   |
    And the train has:
      | rescue   | diverted   |
      | <rescue> | <diverted> |
    Then it <verdict> article 3301, rule machines-at-head

    Examples:
      | category | working | rescue | diverted | verdict         |
      | ME140    | 3       | no     | no       | passes          |
      | ME140    | 4       | no     | no       | fails           |
      | ME120    | 3       | no     | no       | passes          |
      | ME120    | 4       | no     | no       | fails           |
      | ME100    | 3       | no     | no       | passes          |
      | ME100    | 4       | no     | no       | fails           |
      | ME100    | 4       | yes    | no       | is excused from |
      | ME100    | 4       | no     | yes      | is excused from |
      | MA100    | 4       | no     | no       | is outside      |

  Scenario: A slow machine departs from normal practice, but is lawful at its own speed
    Given an ME120 train on the FR network, made of:
      | count | kind       | mass_t | length_m | max_speed_kmh | brake | braked_mass_t |
      | 1     | locomotive | 90     | 20       | 100           | P     | 80            |
      | 10    | wagon      | 50     | 20       | 120           | P     | 45            |
    And the train has speed_kmh "100"
    And the train has remarks ""
    Then it fails article 3301, rule traction-speed
    And it breaks no must rule

  Scenario: A double-headed ME120 is lawful
    Given an ME120 train on the FR network, made of:
      | count | kind       | power    | mass_t | length_m | max_speed_kmh | brake | braked_mass_t |
      | 2     | locomotive | electric | 90     | 20       | 140           | P     | 80            |
      | 20    | wagon      |          | 50     | 20       | 120           | P     | 45            |
    And the train has remarks ""
    Then it passes article 3301
    And it breaks no must rule

  Scenario: The finding names the machines at the head, and no other
    Given an ME100 train on the FR network, made of:
      | count | kind       | role     |
      | 4     | locomotive | traction |
      | 10    | wagon      | hauled   |
      | 1     | locomotive | banking  |
    Then it fails article 3301, rule machines-at-head
    And it points at vehicles 1 to 4
