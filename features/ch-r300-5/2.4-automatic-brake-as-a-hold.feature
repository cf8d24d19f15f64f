@ch-r300-5 @article-2.4
Feature: 2.4 The automatic brake as a hold
  With nothing to keep up its air or vacuum, a fully applied automatic brake may be relied on for
  30 minutes. The air is taken not to be kept up unless a manned locomotive stays with the train.

  A coach or a wagon that is left by itself always needs a parking brake or a scotch.

  Background:
    Given an A75 train on the CH network, made of:
      | count | kind       | mass_t | length_m | axles | brake | braked_mass_t | holding_kn |
      | 1     | locomotive | 80     | 19       | 4     | P     | 80            | 50         |
      | 4     | wagon      | 80     | 15       | 4     | P     | 64            | 30         |

  Scenario Outline: The automatic brake alone holds for 30 minutes
    Given the train has these events:
      | time  | event    | place   | duration_min | gradient_permille | hand_brakes | scotches |
      | 14:05 | stabling | <place> | <minutes>    | 2                 |             |          |
    Then it <verdict> article 2.4, rule automatic-brake-alone
    And it shows <minutes> against 30

    Examples:
      | place | minutes | verdict |
      | yard  | 30      | passes  |
      | yard  | 31      | fails   |
      | line  | 30      | passes  |
      | line  | 31      | fails   |

  Scenario Outline: The limit does not bind a train that keeps its air, or has another hold
    Given the train has these events:
      | time  | event    | location | place | duration_min | gradient_permille | locomotive   | hand_brakes   | scotches   |
      | 14:05 | stabling | Olten    | yard  | 120          | 2                 | <locomotive> | <hand brakes> | <scotches> |
    Then it <verdict> article 2.4, rule automatic-brake-alone

    Examples:
      | locomotive | hand brakes | scotches | verdict    |
      | supplying  |             |          | is outside |
      | unattended |             |          | fails      |
      | detached   |             |          | fails      |
      | detached   | 2           |          | is outside |
      | detached   |             | 2        | is outside |

  Scenario Outline: A vehicle on its own is secured, even for five minutes
    Given vehicle 5 has kind "<kind>"
    And the train has these events:
      | time  | event    | location | place | duration_min | gradient_permille | positions | hand_brakes   | scotches   |
      | 14:05 | stabling | Olten    | yard  | 5            | 2                 | <left>    | <hand brakes> | <scotches> |
    Then it <verdict> article 2.4, rule lone-vehicle

    Examples:
      | kind  | left | hand brakes | scotches | verdict    |
      | wagon | 5    | 5           |          | passes     |
      | wagon | 5    |             | 5        | passes     |
      | wagon | 5    |             |          | fails      |
      | coach | 5    |             |          | fails      |
      | wagon | 4 5  |             |          | is outside |

  Scenario: A short stay on the automatic brake is lawful
    Given the train has these events:
      | time  | event    | location | place | duration_min | gradient_permille | hand_brakes | scotches |
      | 14:05 | stabling | Olten    | yard  | 20           | 2                 |             |          |
    Then it passes article 2.4
    And it breaks no must rule

  Scenario: One stay of three is too long
    Given the train has these events:
      | time  | event    | location | place | duration_min | gradient_permille |
      | 08:00 | stabling | Muttenz  | yard  | 25           | 1                 |
      | 10:30 | stabling | Olten    | yard  | 50           | 2                 |
      | 14:05 | stabling | Thun     | yard  | 10           | 2                 |
    Then it fails article 2.4
    And it shows 50 against 30

  Scenario: The length of the stay is not assumed
    Given the train has these events:
      | time  | event    | location | place |
      | 14:05 | stabling | Olten    | yard  |
    Then it is undecided on article 2.4
    And it lacks the column duration_min

  Scenario: Without a log nothing is decided
    Then it is undecided on article 2.4
    And it lacks the column events
