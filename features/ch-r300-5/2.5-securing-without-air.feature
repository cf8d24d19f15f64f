@ch-r300-5 @article-2.5
Feature: 2.5 Securing without air
  A train, or part of one, that is likely to stand on the open line for more than 30 minutes is held
  by parking brakes and scotches that give the minimum holding force. The article makes no exception
  for a train that keeps its air. The time that it stood is taken for the time that was foreseen.

  The train here weighs 400 t, and needs 110 kN on 20 ‰. By 2.6, the locomotive's parking brake holds
  50 kN, a wagon's 30 kN, and a scotch under a wagon 40 kN.

  Background:
    Given an A75 train on the CH network, made of:
      | count | kind       | mass_t | length_m | axles | brake | braked_mass_t | holding_kn |
      | 1     | locomotive | 80     | 19       | 4     | P     | 80            | 50         |
      | 4     | wagon      | 80     | 15       | 4     | P     | 64            | 30         |

  Scenario Outline: The force is due beyond 30 minutes
    Given the train has these events:
      | time  | event    | location | place | duration_min | gradient_permille | hand_brakes   | scotches |
      | 14:05 | stabling | km 52    | line  | <minutes>    | 20                | <hand brakes> |          |
    Then it <verdict> article 2.5

    Examples:
      | minutes | hand brakes | verdict    |
      | 30      |             | is outside |
      | 31      |             | fails      |
      | 31      | 1 2         | fails      |
      | 31      | 1-3         | passes     |

  Scenario Outline: What was applied is set against the minimum
    Given vehicle 1 has holding_kn "<locomotive>"
    And the train has these events:
      | time  | event    | location | place | duration_min | gradient_permille | hand_brakes   | scotches   |
      | 14:05 | stabling | km 52    | line  | 45           | <gradient>        | <hand brakes> | <scotches> |
    Then it <verdict> article 2.5
    And it shows <force> against <minimum>

    Examples:
      | gradient | locomotive | hand brakes | scotches | force | minimum | verdict |
      | 20       | 50         | 1-3         |          | 110   | 110     | passes  |
      | 20       | 49         | 1-3         |          | 109   | 110     | fails   |
      | 20.1     | 50         | 1-3         |          | 110   | 116     | fails   |
      | 20       | 50         | 2           | 3 4      | 110   | 110     | passes  |

    Examples: A wagon counts one scotch, and then not its parking brake
      | gradient | locomotive | hand brakes | scotches | force | minimum | verdict |
      | 20       | 50         | 1           | 2 2      | 90    | 110     | fails   |
      | 20       | 50         | 1 2         | 2        | 90    | 110     | fails   |

  Scenario Outline: A scotch counts twice the load on its axle, up to 40 kN
    Given vehicle 5 has mass_t "<mass>"
    And the train has these events:
      | time  | event    | location | place | duration_min | gradient_permille | positions | scotches |
      | 14:05 | stabling | km 52    | line  | 45           | 10                | 4 5       | 5        |
    Then it passes article 2.5
    And it shows <force> against 28

    Examples:
      | mass | force |
      | 60   | 30    |
      | 78   | 39    |
      | 80   | 40    |
      | 90   | 40    |

  Scenario: A locomotive that keeps the air up does not replace the parking brakes
    Given the train has these events:
      | time  | event    | location | place | duration_min | gradient_permille | locomotive |
      | 14:05 | stabling | km 52    | line  | 45           | 20                | supplying  |
    Then it fails article 2.5

  Scenario: A secured train is lawful
    Given the train has these events:
      | time  | event    | location | place | duration_min | gradient_permille | hand_brakes | scotches |
      | 14:05 | stabling | km 52    | line  | 90           | 20                | 1-5         |          |
    Then it passes article 2.5
    And it breaks no must rule

  Scenario: A stay in a yard comes under 2.1
    Given the train has these events:
      | time  | event    | location | place | duration_min | gradient_permille | hand_brakes |
      | 14:05 | stabling | Olten    | yard  | 90           | 20                | 1           |
    Then it is outside article 2.5
    And it fails article 2.1

  Scenario: The value of a parking brake is not assumed
    Given vehicle 3 has holding_kn ""
    And the train has these events:
      | time  | event    | location | place | duration_min | gradient_permille | hand_brakes |
      | 14:05 | stabling | km 52    | line  | 45           | 20                | 1-3         |
    Then it is undecided on article 2.5
    And it lacks the column holding_kn

  Scenario: Without a log nothing is decided
    Then it is undecided on article 2.5
    And it lacks the column events

  Scenario: Scotches above 50 ‰ have an unknown value
    Given an A75 train on the CH network, made of:
      | count | kind       | mass_t | length_m | axles | brake | braked_mass_t | holding_kn |
      | 1     | locomotive | 80     | 19       | 4     | P     | 80            | 50         |
      | 4     | wagon      | 80     | 15       | 4     | P     | 64            | 30         |
    And vehicle 1 has holding_kn "150"
    And vehicle 1 has mass_t "150"
    And vehicles 2 to 5 have mass_t "60"
    And vehicles 2 to 5 have axles "3"
    And the train has these events:
      | event    | place | duration_min | gradient_permille | hand_brakes | scotches |
      | stabling | line  | 45           | 51                | 1           | 2-5      |
    Then it is undecided on article 2.5
