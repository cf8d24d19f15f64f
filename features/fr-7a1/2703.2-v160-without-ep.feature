@fr-7a1 @article-2703.2
Feature: 2703.2 A V160 or R160 without its electropneumatic control
  The article applies when the control is out of order or failed its special test. A test
  that was simply not made comes under 2402.2.
  Up to 470 m the train keeps its speed, and needs the percentage of table 2402.2.
  Above 470 m it brakes and runs as a V140, and the sheet reads
  "Ne pas dépasser la vitesse des V140 : frein EP non en service".
  The mention is read as due only above 470 m, since article 2302 lets a shorter train keep
  its speed.
  The speed checked is the lower of the recorded one and the one on the sheet (1501).
  In the table below a locomotive weighs 100 t and a coach 50 t, so that a locomotive
  braked at the percentage, and coaches at half of it, put the train exactly on its limit.

  Scenario Outline: The percentage with every brake in service
    Given a <category> train on the FR network, made of:
      | count     | kind       | mass_t | length_m    | brake | braked_mass_t |
      | 1         | locomotive | 100    | <machine_m> | P     | <machine_t>   |
      | <coaches> | coach      | 50     | <coach_m>   | R+Mg  | <coach_t>     |
    And the train has ep_brake "failed"
    Then its length is <length> m
    And its required percentage is <percent>
    And it <verdict> article 2703.2, rule braked-percentage

    Examples:
      | category | coaches | coach_m | machine_m | length | percent | coach_t | machine_t | verdict |
      | V160     | 3       | 25      | 20        | 95     | 97      | 48.5    | 97        | passes  |
      | V160     | 3       | 25      | 20        | 95     | 97      | 48.5    | 96.999    | fails   |
      | V160     | 4       | 25      | 20        | 120    | 119     | 59.5    | 119       | passes  |
      | V160     | 4       | 25      | 20        | 120    | 119     | 59.5    | 118.999   | fails   |
      | V160     | 5       | 25      | 20        | 145    | 119     | 59.5    | 119       | passes  |
      | V160     | 6       | 25      | 20        | 170    | 122     | 61      | 122       | passes  |
      | V160     | 6       | 25      | 20        | 170    | 122     | 61      | 121.999   | fails   |
      | V160     | 7       | 25      | 20        | 195    | 122     | 61      | 122       | passes  |
      | V160     | 8       | 25      | 20        | 220    | 125     | 62.5    | 125       | passes  |
      | V160     | 8       | 25      | 20        | 220    | 125     | 62.5    | 124.999   | fails   |
      | V160     | 17      | 25      | 25        | 450    | 125     | 62.5    | 125       | passes  |
      | V160     | 17      | 25      | 26        | 451    | 136     | 68      | 136       | passes  |
      | V160     | 17      | 25      | 26        | 451    | 136     | 68      | 135.999   | fails   |
      | V160     | 18      | 25      | 20        | 470    | 136     | 68      | 136       | passes  |
      | V160     | 18      | 25      | 21        | 471    | 105     | 52.5    | 105       | passes  |
      | V160     | 18      | 25      | 21        | 471    | 105     | 52.5    | 104.999   | fails   |
      | V160     | 21      | 25      | 26        | 551    | 117     | 58.5    | 117       | passes  |
      | V160     | 25      | 25      | 26        | 651    | 135     | 67.5    | 135       | passes  |
      | R160     | 4       | 25      | 20        | 120    | 119     | 59.5    | 119       | passes  |
      | R160     | 6       | 25      | 20        | 170    | 122     | 61      | 122       | passes  |
      | R160     | 16      | 27      | 18        | 450    | 125     | 62.5    | 125       | passes  |
      | R160     | 16      | 27      | 18        | 450    | 125     | 62.5    | 124.999   | fails   |
      | R160     | 16      | 28      | 23        | 471    | 105     | 52.5    | 105       | passes  |
      | R160     | 16      | 28      | 23        | 471    | 105     | 52.5    | 104.999   | fails   |

  Scenario: With a type of brake out of service there is no reduction
    Given a V160 train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | P     | 124           |
      | 6     | coach      | 50     | 25       | R     | 62            |
    And the train has ep_brake "test_failed"
    And the train has brake_type_out "yes"
    Then it fails article 2703.2, rule braked-percentage
    And it shows 124 against 125

  Scenario Outline: An R160 of 451 m has no value in the table, and may run only as a V140
    Given an R160 train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | 100    | 19       | P     | 150           |
      | 16    | coach      | 50     | 27       | R     | 75            |
    And the train has ep_brake "failed"
    And the train has restricted_to "<lower>"
    Then it <verdict> article 2703.2, rule braked-percentage

    Examples:
      | lower | verdict         |
      |       | fails           |
      | V140  | is excused from |

  Scenario Outline: Up to 470 m the train keeps its speed, and owes no mention
    Given a V160 train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t | max_speed_kmh |
      | 1     | locomotive | 100    | 20       | P     | 100           | 160           |
      | 18    | coach      | 50     | 25       | R     | 75            | 160           |
    And the train has ep_brake "<control>"
    And the train has remarks ""
    Then it passes article 2703.2, rule braked-percentage
    And it is outside article 2703.2, rule no-ep-mention
    And it is outside article 2703.2, rule no-ep-speed
    And its highest speed is 160 km/h
    And it breaks no must rule

    Examples:
      | control     |
      | failed      |
      | test_failed |
      | absent      |

  Scenario Outline: Above 470 m the train is lawful with its mention
    Given a V160 train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t | max_speed_kmh |
      | 1     | locomotive | 100    | 21       | P     | 105           | 160           |
      | 18    | coach      | 50     | 25       | R     | 55            | 160           |
    And the train has ep_brake "<control>"
    And the train has remarks "Ne pas dépasser la vitesse des V140 : frein EP non en service"
    Then it passes article 2703.2, rule no-ep-mention
    And it breaks no must rule

    Examples:
      | control     |
      | failed      |
      | test_failed |

  Scenario Outline: Above 470 m the train keeps to 140 km/h, and an empty sheet will not do
    Given a V160 train on the FR network, made of:
      | count | kind       | length_m | brake |
      | 1     | locomotive | 20.001   | P     |
      | 18    | coach      | 25       | R     |
    And the train has ep_brake "failed"
    And the train has speed_kmh "<speed>"
    And the train has remarks ""
    Then it <verdict> article 2703.2, rule no-ep-speed
    And it fails article 2703.2, rule no-ep-mention
    And the wording due is "Ne pas dépasser la vitesse des V140 : frein EP non en service"

    Examples:
      | speed | verdict |
      | 140   | passes  |
      | 141   | fails   |

  Scenario: The mention sets the speed, even where a higher one is recorded
    Given a V160 train on the FR network, made of:
      | count | kind       | length_m | brake |
      | 1     | locomotive | 20       | P     |
      | 19    | coach      | 25       | R     |
    And the train has ep_brake "failed"
    And the train has speed_kmh "160"
    And the train has remarks "Ne pas dépasser la vitesse des V140 : frein EP non en service"
    Then it passes article 2703.2, rule no-ep-speed
    And it shows 140 against 140

  Scenario: Without its length, nobody can say whether the mention is due
    Given a V160 train on the FR network, made of:
      | count | kind       | brake |
      | 1     | locomotive | P     |
      | 18    | coach      | R     |
    And the train has ep_brake "failed"
    And the train has remarks ""
    Then it is undecided on article 2703.2, rule no-ep-mention
    And it lacks the column length_m

  Scenario Outline: A <category> whose control is <control> is outside the article
    Given a <category> train on the FR network, made of:
      | count | kind       | length_m | brake |
      | 1     | locomotive | 20       | P     |
      | 20    | coach      | 25       | R     |
    And the train has ep_brake "<control>"
    Then it is outside article 2703.2

    Examples:
      | category | control  |
      | V160     | working  |
      | V160     | untested |
      | V200     | failed   |
      | V140     | failed   |
