@fr-7a1 @article-3201.1
Feature: 3201.1 Vehicles of an MVGV
  An MVGV hauls nothing but wagons marked LGV200 or LGV160. The two marks may be mixed; the
  lower speed that LGV160 brings is the matter of articles 3501 and 3601.1. An LGV200 wagon
  that is fit for only 160 km/h as loaded is reported under 3501.
  If no wagon lacks the LGV200 mark, the brake sheet must say
  "Train entièrement composé de wagons porteurs de la marque LGV200".
  No wagon may carry more than its marked load, which is reported under article 1601.
  Hauled machines are left to article 3204.

  Background:
    Given an MVGV train on the FR network, made of:
      | count | kind       | tare_t | load_t | length_m | max_speed_kmh | brake | braked_mass_t | lgv_mark |
      | 1     | locomotive | 90     |        | 20       | 200           | P     | 120           | LGV200   |
      | 8     | wagon      | 25     | 15     | 20       | 200           | R     | 55            | LGV200   |

  Scenario Outline: Every hauled vehicle is a wagon with one of the two marks
    Given vehicle 5 has kind "<kind>"
    And vehicle 5 has lgv_mark "<mark>"
    Then it <verdict> article 3201.1, rule lgv-wagons

    Examples:
      | kind  | mark   | verdict |
      | wagon | LGV200 | passes  |
      | wagon | LGV160 | passes  |
      | wagon | none   | fails   |
      | coach | none   | fails   |
      | coach | LGV200 | fails   |

  Scenario: A wagon whose mark was not recorded leaves the question open
    Given vehicle 5 has lgv_mark ""
    Then it is undecided on article 3201.1, rule lgv-wagons
    And it lacks the column lgv_mark

  Scenario Outline: A wagon is fit for 160 km/h at the least
    Given vehicle 5 has lgv_mark "<mark>"
    And vehicle 5 has max_speed_kmh "<speed>"
    Then it <verdict> article 3201.1, rule vehicle-speed

    Examples:
      | mark   | speed | verdict |
      | LGV200 | 200   | passes  |
      | LGV160 | 160   | passes  |
      | LGV160 | 159   | fails   |

  Scenario: A slower wagon may run if the train keeps to its speed
    Given vehicle 5 has max_speed_kmh "140"
    And the train has speed_kmh "140"
    Then it is excused from article 3201.1, rule vehicle-speed
    And the exception is article 1801

  Scenario Outline: The marked load is a ceiling
    Given vehicles 2 to 9 have max_load_t "15"
    And vehicle 5 has load_t "<load>"
    Then it <verdict> article 1601, rule load-limit

    Examples:
      | load   | verdict |
      | 15     | passes  |
      | 15.001 | fails   |

  Scenario: A train wholly of LGV200 wagons with its mention is lawful
    Given the train has remarks "Train entièrement composé de wagons porteurs de la marque LGV200"
    And the train has line_high_speed "yes"
    Then it passes article 3201.1, rule lgv200-mention
    And it breaks no must rule

  Scenario: The mention is missing
    Given the train has remarks ""
    Then it fails article 3201.1, rule lgv200-mention
    And the wording due is "Train entièrement composé de wagons porteurs de la marque LGV200"

  Scenario: The brake sheet was not recorded
    Then it is undecided on article 3201.1, rule lgv200-mention
    And it lacks the column remarks

  Scenario: One LGV160 wagon calls for another mention, and the train is lawful with it
    Given vehicle 5 has lgv_mark "LGV160"
    And vehicle 5 has max_speed_kmh "160"
    And the train has speed_kmh "160"
    And the train has remarks "Ne pas dépasser la vitesse de 160 km/h : wagons porteurs de la marque LGV160"
    Then it is outside article 3201.1, rule lgv200-mention
    And it passes article 3201.1
    And it breaks no must rule

  Scenario: The same wagons in an MV160 are not concerned
    Given the train has category "MV160"
    Then it is outside article 3201.1
