@fr-7a1 @article-1811
Feature: 1811 Working a train in two parts
  A train that is taken on in two parts after an incident is cut, if it can be, where both keep
  normal braking. A part that does not is moved on the terms of 1802.4: with the drift percentage
  for the gradient, and at 20 km/h at most. The vehicles that wait are secured, which is read
  as in 1810.

  The log gives one speed, the higher of the two runs.

  Background:
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | G     | 60            |
      | 15    | wagon      | 60     | 15       | G     | 36            |

  Scenario Outline: Parts with normal braking need no crawl
    Given vehicle 16 has braked_mass_t "<last>"
    And the train has these events:
      | time  | event    | location | place | cause     | positions | gradient_permille | speed_kmh | secured |
      | 14:05 | stabling | km 212   | line  | two_parts | 12-16     | 10                | <speed>   | yes     |
    Then it <verdict> article 1811, rule parts-braked

    Examples: The rear part weighs 300 t, and has 57 % with 171 t
      | last   | speed | verdict |
      | 27     | 100   | passes  |
      | 26.999 | 100   | fails   |

  Scenario Outline: A part whose tail is unbraked crawls, with 20 % on 10 ‰
    Given vehicles 14 to 16 have brake "isolated"
    And vehicle 13 has braked_mass_t "<braked>"
    And the train has these events:
      | time  | event    | location | place | cause     | positions | gradient_permille | speed_kmh | secured |
      | 14:05 | stabling | km 212   | line  | two_parts | 12-16     | <gradient>        | <speed>   | yes     |
    Then it <verdict> article 1811, rule parts-braked

    Examples: The rear part weighs 300 t, and has 20 % with 36 t and 24 t
      | braked | gradient | speed | verdict         |
      | 24     | 10       | 20    | passes          |
      | 24     | 10       | 21    | fails           |
      | 23.999 | 10       | 20    | fails           |
      | 24     | 10.1     | 20    | fails           |
      | 24     | 10       |       | is undecided on |

  Scenario Outline: The vehicles that wait are secured
    Given the train has these events:
      | time  | event    | location | place | cause     | positions | duration_min | hand_brakes   | scotches   | secured   |
      | 14:05 | stabling | km 212   | line  | two_parts | 12-16     | 5            | <hand brakes> | <scotches> | <secured> |
    Then it <verdict> article 1811, rule secured

    Examples:
      | hand brakes | scotches | secured | verdict |
      | 12 13       |          | yes     | passes  |
      | 12 13       |          | no      | fails   |
      |             |          | yes     | passes  |
      |             |          |         | fails   |

  Scenario: A well-cut train is lawful, and is not reported under 1810 as well
    Given the train has these events:
      | time  | event    | location | place | cause     | positions | hand_brakes | secured |
      | 14:05 | stabling | km 212   | line  | two_parts | 12-16     | 12 13       | yes     |
    Then it passes article 1811
    And it is outside article 1810, rule secured
    And it breaks no must rule

  Scenario: A part that is left for another reason comes under 1810
    Given the train has these events:
      | time  | event    | location | place | positions | secured |
      | 14:05 | stabling | km 212   | line  | 12-16     | no      |
    Then it is outside article 1811
    And it fails article 1810, rule secured

  Scenario: Without a log nothing is decided
    Then it is undecided on article 1811
    And it lacks the column events

  Scenario: A part with its tail braked slows down, and need not crawl
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | axles | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | 4     | G     | 70            |
      | 15    | wagon      | 60     | 15       | 4     | G     | 42            |
    And vehicles 12 to 16 have braked_mass_t "32"
    And the train has these events:
      | event    | place | cause     | positions | gradient_permille | speed_kmh | secured |
      | stabling | line  | two_parts | 12-16     | 5                 | 80        | yes     |
    Then it passes article 1811, rule parts-braked
