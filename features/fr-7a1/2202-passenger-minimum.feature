@fr-7a1 @article-2202
Feature: 2202 Minimum composition of a passenger train
  The minimum counts hauled vehicles and ignores powered units.
  A V200 or R200 needs six. Four or five will do if all are marked 200+ and the route's
  documents admit such short trains.
  A V160 or R160 needs four. Two or three will do if each has a working R brake. The train
  then brakes and runs as a V140, and its sheet reads
  "Ne pas dépasser la vitesse des V140 : composition réduite".
  A V140 or V120 needs two.
  Left out: the 1500 m between signals that qualifies a route for short 200+ trains. The
  route's documents are taken at their word.

  Scenario Outline: The minimum of each index
    Given a <category> train on the FR network, made of:
      | count     | kind       | brake |
      | 1         | locomotive | P     |
      | <coaches> | coach      | R     |
    Then it <verdict> article 2202, rule minimum-coaches

    Examples:
      | category | coaches | verdict |
      | V200     | 6       | passes  |
      | V200     | 5       | fails   |
      | R200     | 6       | passes  |
      | R200     | 5       | fails   |
      | V160     | 4       | passes  |
      | V160     | 1       | fails   |
      | R160     | 4       | passes  |
      | R160     | 1       | fails   |
      | V140     | 2       | passes  |
      | V140     | 1       | fails   |
      | V120     | 2       | passes  |
      | V120     | 1       | fails   |

  Scenario: A hauled locomotive does not make up the number
    Given a V140 train on the FR network, made of:
      | count | kind       | role     |
      | 1     | locomotive | traction |
      | 1     | locomotive | hauled   |
      | 1     | coach      | hauled   |
    Then it fails article 2202, rule minimum-coaches
    And it shows 1 against 2

  Scenario Outline: Four or five coaches marked 200+ need a route that admits them
    Given a <category> train on the FR network, made of:
      | count     | kind       | brake | mark_200_plus |
      | 1         | locomotive | P     |               |
      | <coaches> | coach      | R+Mg  | yes           |
    And vehicle 3 has mark_200_plus "<all marked>"
    And the train has line_200_plus "<route>"
    Then it <verdict> article 2202, rule minimum-coaches

    Examples:
      | category | coaches | all marked | route | verdict |
      | V200     | 4       | yes        | yes   | passes  |
      | V200     | 5       | yes        | yes   | passes  |
      | R200     | 4       | yes        | yes   | passes  |
      | V200     | 3       | yes        | yes   | fails   |
      | V200     | 5       | no         | yes   | fails   |
      | V200     | 5       | yes        | no    | fails   |
      | R200     | 4       | yes        | no    | fails   |
      | V200     | 6       | yes        | no    | passes  |

  Scenario: A short 200+ train on a route of which nothing is known
    Given a V200 train on the FR network, made of:
      | count | kind       | brake | mark_200_plus |
      | 1     | locomotive | P     |               |
      | 4     | coach      | R+Mg  | yes           |
    Then it is undecided on article 2202, rule minimum-coaches
    And it lacks the column line_200_plus

  Scenario Outline: With <coaches> coaches on R brakes, the <category> runs as a V140
    Given a <category> train on the FR network, made of:
      | count     | kind       | mass_t | length_m | brake | braked_mass_t | max_speed_kmh |
      | 1         | locomotive | 100    | 20       | P     | 97            | 160           |
      | <coaches> | coach      | 50     | 25       | R     | 48.5          | 160           |
    And the train has remarks "Ne pas dépasser la vitesse des V140 : composition réduite"
    Then it is excused from article 2202, rule minimum-coaches
    And the exception is article 2202
    And it passes article 2202, rule reduced-mention
    And it passes article 2202, rule reduced-speed
    And its required percentage is 97
    And its highest speed is 140 km/h
    And it breaks no must rule

    Examples:
      | category | coaches |
      | V160     | 2       |
      | V160     | 3       |
      | R160     | 2       |
      | R160     | 3       |

  Scenario Outline: The reduction is refused when one coach has no working R brake
    Given a V160 train on the FR network, made of:
      | count | kind       | brake   |
      | 1     | locomotive | P       |
      | 2     | coach      | R       |
      | 1     | coach      | <brake> |
    And the train has remarks "Ne pas dépasser la vitesse des V140 : composition réduite"
    Then it fails article 2202, rule minimum-coaches

    Examples:
      | brake    |
      | P        |
      | isolated |

  Scenario Outline: It is refused too when a coach is set to R and that brake has failed
    Given a V160 train on the FR network, made of:
      | count | kind       | brake |
      | 1     | locomotive | P     |
      | 3     | coach      | R     |
    And vehicle 4 has high_power_failed "<failed>"
    And the train has remarks "Ne pas dépasser la vitesse des V140 : composition réduite"
    Then it <verdict> article 2202, rule minimum-coaches

    Examples:
      | failed | verdict         |
      | no     | is excused from |
      | yes    | fails           |

  Scenario Outline: A reduced train keeps to 140 km/h
    Given a V160 train on the FR network, made of:
      | count     | kind       | brake |
      | 1         | locomotive | P     |
      | <coaches> | coach      | R     |
    And the train has speed_kmh "<speed>"
    Then it <verdict> article 2202, rule reduced-speed

    Examples:
      | coaches | speed | verdict    |
      | 3       | 140   | passes     |
      | 3       | 141   | fails      |
      | 4       | 160   | is outside |

  Scenario: A reduced train with nothing on its sheet
    Given a V160 train on the FR network, made of:
      | count | kind       | brake |
      | 1     | locomotive | P     |
      | 3     | coach      | R     |
    And the train has remarks ""
    Then it fails article 2202, rule reduced-mention
    And the wording due is "Ne pas dépasser la vitesse des V140 : composition réduite"

  Scenario: A reduced train whose sheet is not in the data
    Given a V160 train on the FR network, made of:
      | count | kind       | brake |
      | 1     | locomotive | P     |
      | 3     | coach      | R     |
    Then it is undecided on article 2202, rule reduced-mention
    And it lacks the column remarks

  Scenario Outline: A <category> of <coaches> coaches owes no mention
    Given a <category> train on the FR network, made of:
      | count     | kind       | brake |
      | 1         | locomotive | P     |
      | <coaches> | coach      | R     |
    And the train has remarks ""
    Then it is outside article 2202, rule reduced-mention

    Examples:
      | category | coaches |
      | V160     | 4       |
      | V140     | 2       |

  Scenario: A goods train is outside the article
    Given an MA100 train on the FR network, made of:
      | count | kind       |
      | 1     | locomotive |
      | 1     | wagon      |
    Then it is outside article 2202
