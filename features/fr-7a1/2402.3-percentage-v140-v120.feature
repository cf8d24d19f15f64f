@fr-7a1 @article-2402.3
Feature: 2402.3 Braked percentage of a V140 or V120
  The percentage rises with the length of the train, in four bands that end at 450, 550 and
  650 m. A V140 needs 97, 105, 117 and 135 %, and a V120 needs 91, 99, 110 and 126 %.
  The table starts at two hauled vehicles, powered units apart, which article 2202 judges.
  An R140 or R120 is read as its V index.
  In the tables below a locomotive weighs 100 t and a coach 50 t, so that a locomotive
  braked at the percentage, and coaches at half of it, put the train exactly on its limit.

  Scenario Outline: The percentage for each category and length
    Given a <category> train on the FR network, made of:
      | count     | kind       | mass_t | length_m    | brake | braked_mass_t |
      | 1         | locomotive | 100    | <machine_m> | P     | <machine_t>   |
      | <coaches> | coach      | 50     | <coach_m>   | R+Mg  | <coach_t>     |
    Then its length is <length> m
    And its required percentage is <percent>
    And it <verdict> article 2402.3, rule braked-percentage

    Examples:
      | category | coaches | coach_m | machine_m | length | percent | coach_t | machine_t | verdict |
      | V140     | 2       | 25      | 20        | 70     | 97      | 48.5    | 97        | passes  |
      | V140     | 17      | 25      | 25        | 450    | 97      | 48.5    | 97        | passes  |
      | V140     | 17      | 25      | 25        | 450    | 97      | 48.5    | 96.999    | fails   |
      | V140     | 17      | 25      | 26        | 451    | 105     | 52.5    | 105       | passes  |
      | V140     | 17      | 25      | 26        | 451    | 105     | 52.5    | 104.999   | fails   |
      | V140     | 21      | 25      | 25        | 550    | 105     | 52.5    | 105       | passes  |
      | V140     | 21      | 25      | 26        | 551    | 117     | 58.5    | 117       | passes  |
      | V140     | 21      | 25      | 26        | 551    | 117     | 58.5    | 116.999   | fails   |
      | V140     | 25      | 25      | 25        | 650    | 117     | 58.5    | 117       | passes  |
      | V140     | 25      | 25      | 26        | 651    | 135     | 67.5    | 135       | passes  |
      | V140     | 25      | 25      | 26        | 651    | 135     | 67.5    | 134.999   | fails   |
      | V120     | 2       | 25      | 20        | 70     | 91      | 45.5    | 91        | passes  |
      | V120     | 17      | 25      | 25        | 450    | 91      | 45.5    | 91        | passes  |
      | V120     | 17      | 25      | 25        | 450    | 91      | 45.5    | 90.999    | fails   |
      | V120     | 17      | 25      | 26        | 451    | 99      | 49.5    | 99        | passes  |
      | V120     | 17      | 25      | 26        | 451    | 99      | 49.5    | 98.999    | fails   |
      | V120     | 21      | 25      | 25        | 550    | 99      | 49.5    | 99        | passes  |
      | V120     | 21      | 25      | 26        | 551    | 110     | 55      | 110       | passes  |
      | V120     | 21      | 25      | 26        | 551    | 110     | 55      | 109.999   | fails   |
      | V120     | 25      | 25      | 25        | 650    | 110     | 55      | 110       | passes  |
      | V120     | 25      | 25      | 26        | 651    | 126     | 63      | 126       | passes  |
      | V120     | 25      | 25      | 26        | 651    | 126     | 63      | 125.999   | fails   |
      | R140     | 8       | 25      | 20        | 220    | 97      | 48.5    | 97        | passes  |
      | R120     | 8       | 25      | 20        | 220    | 91      | 45.5    | 91        | passes  |

  Scenario Outline: An ordinary <category> with ordinary brakes is lawful
    Given a <category> train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t | max_speed_kmh |
      | 1     | locomotive | 100    | 20       | P     | 80            | 140           |
      | 8     | coach      | 50     | 25       | P     | 55            | 140           |
    And the train has remarks ""
    Then its braked percentage is 104
    And it breaks no must rule

    Examples:
      | category |
      | V140     |
      | V120     |

  Scenario Outline: At <percent> %, the <category> may leave at the speed of <lower> trains
    Given a <category> train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t | max_speed_kmh |
      | 1     | locomotive | 100    | 20       | P     | <percent>     | 140           |
      | 8     | coach      | 50     | 25       | P     | <coach_t>     | 140           |
    And the train has restricted_to "<lower>"
    And the train has remarks "Ne pas dépasser la vitesse des <lower> : règles de freinage des <category> non satisfaites"
    Then it is excused from article 2402.3
    And the exception is article 1802.2
    And it breaks no must rule

    Examples:
      | category | percent | coach_t | lower |
      | V140     | 91      | 45.5    | V120  |
      | V120     | 60      | 30      | ME100 |

  Scenario: A V140 at 90 % is not excused as a V120
    Given a V140 train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | P     | 90            |
      | 8     | coach      | 50     | 25       | P     | 45            |
    And the train has restricted_to "V120"
    Then it fails article 2402.3

  Scenario: Without its length, a V140 at 100 % cannot be judged
    Given a V140 train on the FR network, made of:
      | count | kind       | mass_t | brake | braked_mass_t |
      | 1     | locomotive | 100    | P     | 100           |
      | 18    | coach      | 50     | P     | 50            |
    Then it is undecided on article 2402.3
    And it lacks the column length_m

  Scenario: A V160 is outside the article
    Given a V160 train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | P     | 100           |
      | 8     | coach      | 50     | 25       | R     | 75            |
    Then it is outside article 2402.3
