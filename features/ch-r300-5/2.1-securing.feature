@ch-r300-5 @article-2.1
Feature: 2.1 Securing against running away
  A train that stands, or any part of one, is held by something. The automatic brake is taken to be
  applied unless the log says otherwise, and 2.4 says how long it will do.

  On adhesion lines, what takes over from it has to give the minimum holding force of 2.2, counted by
  2.6 from the parking brakes and scotches that were applied. That is reported here for a station or
  yard, and under 2.5 for the open line. Rack lines follow their operator's rules, which are left out.

  The train here weighs 400 t. The locomotive's parking brake holds 50 kN, a wagon's 30 kN, and a
  scotch under a wagon 40 kN.

  Background:
    Given an A75 train on the CH network, made of:
      | count | kind       | mass_t | length_m | axles | brake | braked_mass_t | holding_kn |
      | 1     | locomotive | 80     | 19       | 4     | P     | 80            | 50         |
      | 4     | wagon      | 80     | 15       | 4     | P     | 64            | 30         |

  Scenario Outline: Something holds the train
    Given the train has these events:
      | time  | event    | place   | duration_min | gradient_permille | brake_applied | hand_brakes   | scotches   |
      | 14:05 | stabling | <place> | 20           | 2                 | <air>         | <hand brakes> | <scotches> |
    Then it <verdict> article 2.1, rule secured

    Examples:
      | place | air | hand brakes | scotches | verdict |
      | yard  |     |             |          | passes  |
      | yard  | no  | 1           |          | passes  |
      | yard  | no  |             | 2        | passes  |
      | yard  | no  |             |          | fails   |
      | line  | no  |             |          | fails   |

  Scenario Outline: In a yard, a long stay needs the minimum holding force
    Given vehicle 1 has holding_kn "<locomotive>"
    And the train has these events:
      | time  | event    | location | place | duration_min | gradient_permille | hand_brakes   | scotches   |
      | 14:05 | stabling | Olten    | yard  | 240          | <gradient>        | <hand brakes> | <scotches> |
    Then it <verdict> article 2.1, rule holding-force
    And it shows <force> against <minimum>

    Examples:
      | gradient | locomotive | hand brakes | scotches | force | minimum | verdict |
      | 5        | 50         | 2           |          | 30    | 30      | passes  |
      | 5.1      | 50         | 2           |          | 30    | 34      | fails   |
      | 6        | 50         |             | 2        | 40    | 34      | passes  |
      | 20       | 50         | 1-3         |          | 110   | 110     | passes  |
      | 20       | 49         | 1-3         |          | 109   | 110     | fails   |

  Scenario Outline: The force is due after half an hour, or at once without the automatic brake
    Given the train has these events:
      | time  | event    | location | place | duration_min | gradient_permille | brake_applied | hand_brakes |
      | 14:05 | stabling | Olten    | yard  | <minutes>    | 10                | <air>         | 2           |
    Then it <verdict> article 2.1, rule holding-force

    Examples:
      | minutes | air | verdict    |
      | 30      |     | is outside |
      | 31      |     | fails      |
      | 5       | no  | fails      |

  Scenario: Two wagons that are left need the force for their own 160 t
    Given the train has these events:
      | time  | event    | location | place | duration_min | gradient_permille | positions | hand_brakes |
      | 14:05 | stabling | Olten    | yard  | 240          | 10                | 4 5       | 4           |
    Then it passes article 2.1, rule holding-force
    And it shows 30 against 28

  Scenario: A train stabled overnight on its parking brakes is lawful
    Given the train has these events:
      | time  | event    | location | place | duration_min | gradient_permille | hand_brakes | scotches |
      | 21:00 | stabling | Olten    | yard  | 480          | 2                 | 1 2         |          |
    Then it passes article 2.1
    And it breaks no must rule

  Scenario: The gradient is not assumed
    Given the train has these events:
      | time  | event    | location | place | duration_min | hand_brakes |
      | 21:00 | stabling | Olten    | yard  | 480          | 1 2         |
    Then it is undecided on article 2.1
    And it lacks the column gradient_permille

  Scenario: The log has no stabling
    Given the train has no events
    Then it is outside article 2.1

  Scenario: Without a log nothing is decided
    Then it is undecided on article 2.1
    And it lacks the column events

  Scenario: A short stop on the line without the automatic brake
    Given an A75 train on the CH network, made of:
      | count | kind       | mass_t | length_m | axles | brake | braked_mass_t | holding_kn |
      | 1     | locomotive | 80     | 19       | 4     | P     | 80            | 50         |
      | 4     | wagon      | 80     | 15       | 4     | P     | 64            | 30         |
    And the train has these events:
      | event    | place | duration_min | gradient_permille | brake_applied | hand_brakes |
      | stabling | line  | 20           | 30                | no            | 5           |
    Then it fails article 2.1

  Scenario: Isolated wagons are left on their automatic brake
    Given an A75 train on the CH network, made of:
      | count | kind       | mass_t | length_m | axles | brake | braked_mass_t | holding_kn |
      | 1     | locomotive | 80     | 19       | 4     | P     | 80            | 50         |
      | 4     | wagon      | 80     | 15       | 4     | P     | 64            | 30         |
    And vehicles 4 to 5 have brake "isolated"
    And the train has these events:
      | event    | place | duration_min | gradient_permille | positions |
      | stabling | yard  | 20           | 10                | 4 5       |
    Then it fails article 2.1

  Scenario: A brake on another vehicle holds nothing
    Given an A75 train on the CH network, made of:
      | count | kind       | mass_t | length_m | axles | brake | braked_mass_t | holding_kn |
      | 1     | locomotive | 80     | 19       | 4     | P     | 80            | 50         |
      | 4     | wagon      | 80     | 15       | 4     | P     | 64            | 30         |
    And the train has these events:
      | event    | place | duration_min | gradient_permille | positions | brake_applied | hand_brakes |
      | stabling | yard  | 5            | 2                 | 5         | no            | 4           |
    Then it fails article 2.1, rule secured
