@fr-7a1 @article-2704
Feature: 2704 Failure of the wheel-slide protection
  The article concerns a V200 or R200 of only four or five coaches, marked 200+. If the
  axle-by-axle wheel-slide protection fails on any vehicle, the train runs as a V160, and
  its sheet reads
  "Ne pas dépasser la vitesse des V160 : panne de l'anti-enrayeur essieu/essieu".

  Scenario Outline: With its mention the train is lawful
    Given a <category> train on the FR network, made of:
      | count     | kind       | mark_200_plus | mass_t | length_m | brake | braked_mass_t | max_speed_kmh |
      | 1         | locomotive |               | 100    | 20       | P     | 120           | 200           |
      | <coaches> | coach      | yes           | 50     | 25       | R+Mg  | 90            | 200           |
    And the train has line_200_plus "yes"
    And vehicle 3 has wheel_slide_failed "yes"
    And the train has remarks "Ne pas dépasser la vitesse des V160 : panne de l'anti-enrayeur essieu/essieu"
    Then it passes article 2704, rule wheel-slide-mention
    And its highest speed is 160 km/h, set by article 2704
    And it breaks no must rule

    Examples:
      | category | coaches |
      | V200     | 4       |
      | V200     | 5       |
      | R200     | 4       |
      | R200     | 5       |

  Scenario Outline: The train keeps to 160 km/h, and an empty sheet will not do
    Given a V200 train on the FR network, made of:
      | count | kind       | mark_200_plus |
      | 1     | locomotive |               |
      | 5     | coach      | yes           |
    And vehicles 2 to 3 have wheel_slide_failed "yes"
    And the train has speed_kmh "<speed>"
    And the train has remarks ""
    Then it <verdict> article 2704, rule wheel-slide-speed
    And it fails article 2704, rule wheel-slide-mention
    And the wording due is "Ne pas dépasser la vitesse des V160 : panne de l'anti-enrayeur essieu/essieu"

    Examples:
      | speed | verdict |
      | 160   | passes  |
      | 161   | fails   |

  Scenario: A sheet that is not in the data leaves the mention undecided
    Given a V200 train on the FR network, made of:
      | count | kind       | mark_200_plus |
      | 1     | locomotive |               |
      | 4     | coach      | yes           |
    And vehicle 3 has wheel_slide_failed "yes"
    Then it is undecided on article 2704, rule wheel-slide-mention
    And it lacks the column remarks

  Scenario Outline: A longer, slower or sound train is outside the article
    Given a <category> train on the FR network, made of:
      | count     | kind       | mark_200_plus |
      | 1         | locomotive |               |
      | <coaches> | coach      | yes           |
    And vehicle 3 has wheel_slide_failed "<failed>"
    And the train has remarks ""
    Then it is outside article 2704

    Examples:
      | category | coaches | failed |
      | V200     | 6       | yes    |
      | V160     | 5       | yes    |
      | V200     | 5       | no     |
