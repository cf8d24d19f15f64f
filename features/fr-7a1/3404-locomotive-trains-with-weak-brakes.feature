@fr-7a1 @article-3404
Feature: 3404 Locomotive trains with weak brakes
  First paragraph: below the braking of an ME100, a locomotive train's percentage sets its
  speed: 57 % gives that of an MA100, 50 % that of an MA90, and 47 % that of an MA80.
  Second paragraph: on a steep line, a machine whose automatic brake cannot be released in steps
  (no FAMAD) adds nothing to the braked mass, whether it works or is hauled.
  The article has no verdict of its own. Both paragraphs take effect under 3401.4.

  Scenario Outline: A weakly braked train keeps to the speed that its percentage allows
    Given a TM train on the FR network, made of:
      | count | kind       | role     | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | traction | 100    | 20       | P     | <braked>      |
      | 3     | locomotive | hauled   | 100    | 20       | P     | <braked>      |
    And the train has:
      | restricted_to | speed_kmh |
      | <lower>       | <speed>   |
    Then it <verdict> article 3401.4, rule braked-percentage

    Examples:
      | braked | lower | speed | verdict         |
      | 57     |       |       | fails           |
      | 57     | MA100 |       | is excused from |
      | 56.999 | MA100 |       | fails           |
      | 50     | MA90  |       | is excused from |
      | 49.999 | MA90  |       | fails           |
      | 47     | MA80  |       | is excused from |
      | 46.999 | MA80  |       | fails           |
      | 50     |       | 90    | is excused from |
      | 50     |       | 91    | fails           |

  Scenario: A train with 50 % that runs as an MA90, and says so, is lawful
    Given a TM train on the FR network, made of:
      | count | kind       | role     | mass_t | length_m | max_speed_kmh | brake | braked_mass_t |
      | 1     | locomotive | traction | 100    | 20       | 100           | P     | 50            |
      | 3     | locomotive | hauled   | 100    | 20       | 100           | P     | 50            |
    And the train has restricted_to "MA90"
    And the train has remarks "Ne pas dépasser la vitesse des MA90 : règles de freinage des ME100 non satisfaites"
    Then it is excused from article 3401.4
    And the exception is article 3404
    And it breaks no must rule

  Scenario Outline: Seven machines at the speed of an MA90 need only its braking
    Given a TM train on the FR network, made of:
      | count | kind       | role     | mass_t | length_m | max_speed_kmh | brake    | braked_mass_t |
      | 1     | locomotive | traction | 100    | 20       | 140           | <regime> | <braked>      |
      | 6     | locomotive | hauled   | 100    | 20       | 140           | <regime> | <braked>      |
    And the train has:
      | train_brake | speed_kmh |
      | <regime>    | <speed>   |
    Then it is excused from article 3401.4

    Examples:
      | regime | braked | speed |
      | P      | 50     | 90    |
      | P      | 50     |       |
      | G      | 70     | 90    |

  Scenario Outline: On a steep line, a machine without graduated release counts no braked mass
    Given a TM train on the FR network, made of:
      | count | kind       | role     | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | traction | 100    | 20       | P     | 70            |
      | 3     | locomotive | hauled   | 100    | 20       | P     | 70            |
    And the train has:
      | line_steep | line_fall_permille | line_rise_permille |
      | <steep>    | 25                 | 25                 |
    And vehicle <position> has graduated_release "<famad>"
    Then its braked mass is <braked> t
    And it <verdict> article 3401.4, rule braked-percentage

    Examples:
      | steep | position | famad | braked | verdict |
      | yes   | 3        | yes   | 280    | passes  |
      | yes   | 3        | no    | 210    | fails   |
      | yes   | 1        | no    | 210    | fails   |
      | no    | 3        | no    | 280    | passes  |
