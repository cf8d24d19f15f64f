@fr-7a1 @article-3401.1
Feature: 3401.1 Braking of an MVGV or MV160
  First paragraph: these two categories run in the passenger regime (P), the working machine
  included. The long locomotive, which 3401.2 opens to the other categories, is not open to
  them.
  Second paragraph: each hauled wagon or coach needs a high-power (R) brake, switched to R,
  and a brake-pipe accelerator. Hauled machines do not. A train that falls short may still
  leave as an ME140 (1802.1).
  An unbraked vehicle and an unfed main reservoir pipe are reported under 3402, which
  repeats those two demands. Left out: the 130 % that characterises the R equipment is not
  checked vehicle by vehicle.

  Scenario Outline: The whole train is braked P
    Given an <category> train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake   | braked_mass_t |
      | 1     | locomotive | 100    | 20       | <lever> | 130           |
      | 10    | wagon      | 40     | 20       | R       | 52            |
    And the train has:
      | train_brake | long_locomotive |
      | <regime>    | <long>          |
    Then it <verdict> article 3401.1, rule passenger-regime

    Examples:
      | category | regime | long | lever | verdict    |
      | MVGV     | P      | no   | P     | passes     |
      | MV160    | P      | no   | P     | passes     |
      | MVGV     | G      | no   | P     | fails      |
      | MV160    | G      | no   | P     | fails      |
      | MV160    | P      | yes  | G     | fails      |
      | ME140    | P      | no   | P     | is outside |

  Scenario Outline: The working machine is not set to G
    Given an MV160 train on the FR network, made of:
      | count | kind       | role     | mass_t | length_m | max_speed_kmh | brake   | braked_mass_t |
      | 1     | locomotive | traction | 100    | 20       | 200           | <brake> | 130           |
      | 10    | wagon      | hauled   | 40     | 20       | 200           | R       | 52            |
    Then it <verdict> article 3401.1, rule passenger-regime

    Examples:
      | brake | verdict |
      | P     | passes  |
      | G     | fails   |

  Scenario Outline: Every wagon is set to R and has an accelerator
    Given an <category> train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | P     | 130           |
      | 10    | wagon      | 40     | 20       | R     | 52            |
    And vehicle 5 has brake "<brake>"
    And vehicle 5 has brake_accelerator "<accelerator>"
    Then it <verdict> article 3401.1, rule set-to-r

    Examples:
      | category | brake | accelerator | verdict    |
      | MVGV     | R     | yes         | passes     |
      | MV160    | R     | yes         | passes     |
      | MV160    | R+Mg  | yes         | passes     |
      | MVGV     | P     | yes         | fails      |
      | MV160    | P     | yes         | fails      |
      | MV160    | G     | yes         | fails      |
      | MVGV     | R     | no          | fails      |
      | MV160    | R     | no          | fails      |
      | ME140    | P     | no          | is outside |

  Scenario: A coach is held to the R setting as a wagon is
    Given an MV160 train on the FR network, made of:
      | count | kind       | brake |
      | 1     | locomotive | P     |
      | 1     | coach      | P     |
      | 9     | wagon      | R     |
    Then it fails article 3401.1, rule set-to-r
    And it points at vehicles 2

  Scenario: A machine hauled in a rescue needs neither the R brake nor an accelerator
    Given an MV160 train on the FR network, made of:
      | count | kind       | role     | brake | brake_accelerator |
      | 1     | locomotive | traction | P     | no                |
      | 1     | locomotive | hauled   | P     | no                |
      | 10    | wagon      | hauled   | R     | yes               |
    And the train has rescue "yes"
    Then it passes article 3401.1

  Scenario: A wagon whose setting was not recorded leaves the matter open
    Given an MV160 train on the FR network, made of:
      | count | kind       | brake |
      | 1     | locomotive | P     |
      | 9     | wagon      | R     |
      | 1     | wagon      |       |
    Then it is undecided on article 3401.1, rule set-to-r
    And it lacks the column brake

  Scenario: An isolated wagon is reported under 3402
    Given an MV160 train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | P     | 160           |
      | 10    | wagon      | 40     | 20       | R     | 52            |
    And vehicle 5 has brake "isolated"
    Then it fails article 3402, rule every-brake-works
    And it passes article 3401.1

  Scenario: With a wagon in P the train may leave as an ME140
    Given an MV160 train on the FR network, made of:
      | count | kind       | mass_t | length_m | max_speed_kmh | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | 160           | P     | 130           |
      | 1     | wagon      | 40     | 20       | 160           | P     | 40            |
      | 9     | wagon      | 40     | 20       | 160           | R     | 52            |
    And the train has restricted_to "ME140"
    And the train has remarks "Ne pas dépasser la vitesse des ME140 : règles de freinage des MV160 non satisfaites"
    Then it is excused from article 3401.1, rule set-to-r
    And the exception is article 1802.1
    And it breaks no must rule

  Scenario: A speed above that of an ME140 does not excuse the wagon in P
    Given an MV160 train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | P     | 130           |
      | 1     | wagon      | 40     | 20       | P     | 40            |
      | 9     | wagon      | 40     | 20       | R     | 52            |
    And the train has speed_kmh "141"
    Then it fails article 3401.1, rule set-to-r

  Scenario Outline: An ordinary train of each category is lawful
    Given an <category> train on the FR network, made of:
      | count | kind       | mass_t | length_m | max_speed_kmh | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | 200           | P     | 130           |
      | 10    | wagon      | 40     | 20       | 200           | R     | 52            |
    Then it passes article 3401.1
    And it breaks no must rule

    Examples:
      | category |
      | MVGV     |
      | MV160    |
