@ch-r300-5 @article-3.8.1
Feature: 3.8.1 Data for the driver
  Before leaving, the driver knows the train and brake category, the load's weight and top speed, the
  train's length, whether it is accompanied and whether it carries dangerous goods. In a freight train
  the driver also knows how many of the vehicles have discs or composite blocks, how many are set to
  M, and the holding force. The operator chooses the form.
  The weight and the length given must be the train's. The text has no tolerance; ours is 1 %, or 2 t
  or 2 m if that is more. The other items are not checked one by one.
  Changes are passed on, above all when the train cannot run as its category, and a lower speed takes
  a recorded order. Changes on the way, and the notice to the traffic controller, are left out.

  Background:
    Given an A75 train on the CH network, made of:
      | count | kind       | mass_t | length_m | axles | max_speed_kmh | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | 4     | 140           | G     | 100           |
      | 15    | wagon      | 60     | 20       | 4     | 120           | P     | 50            |

  Scenario Outline: The data may be given in any form
    Given the train has brake_sheet "<form>"
    Then it <verdict> article 3.8.1, rule data-given

    Examples:
      | form          | verdict |
      | verbal        | passes  |
      | written       | passes  |
      | national      | passes  |
      | international | passes  |
      | none          | fails   |

  Scenario: That they were given is not assumed
    Then it is undecided on article 3.8.1, rule data-given
    And it lacks the column brake_sheet
    And it is outside article 3.8.1, rule declared-mass
    And it is outside article 3.8.1, rule declared-length
    And it is outside article 3.8.1, rule change-notified

  Scenario: Declared totals show that they were
    Given the train has declared_mass_t "1000"
    And the train has declared_length_m "320"
    Then it passes article 3.8.1, rule data-given

  Scenario: The figures that the driver needs
    Given vehicles 2 to 4 have brake "G"
    And vehicles 2 to 16 have brake_friction "cast_iron"
    And vehicles 2 to 5 have brake_friction "composite"
    And vehicles 6 to 7 have brake_friction "disc"
    And vehicle 9 has max_speed_kmh "100"
    Then line "Train and brake category" of its sheet is "A75"
    And line "Weight of the load" of its sheet is 900
    And line "Length of the train" of its sheet is 320
    And line "Highest speed of the load" of its sheet is 100
    And line "Dangerous goods" of its sheet is "no"
    And line "Hauled vehicles" of its sheet is 15
    And line "With discs or composite blocks" of its sheet is 6
    And line "Set to M" of its sheet is 3

  Scenario Outline: A train of 1000 t and 320 m is declared within 1 %
    Given the train has <column> "<declared>"
    Then it <verdict> article 3.8.1, rule <rule>

    Examples:
      | rule            | column            | declared | verdict |
      | declared-mass   | declared_mass_t   | 989.9    | fails   |
      | declared-mass   | declared_mass_t   | 990      | passes  |
      | declared-mass   | declared_mass_t   | 1010     | passes  |
      | declared-mass   | declared_mass_t   | 1010.1   | fails   |
      | declared-length | declared_length_m | 316.7    | fails   |
      | declared-length | declared_length_m | 316.8    | passes  |
      | declared-length | declared_length_m | 323.2    | passes  |
      | declared-length | declared_length_m | 323.3    | fails   |

  Scenario Outline: A train of 120 t and 50 m is declared within 2 t and 2 m
    Given an A75 train on the CH network, made of:
      | count | kind       | mass_t | length_m |
      | 1     | locomotive | 80     | 20       |
      | 2     | wagon      | 20     | 15       |
    And the train has <column> "<declared>"
    Then it <verdict> article 3.8.1, rule <rule>

    Examples:
      | rule            | column            | declared | verdict |
      | declared-mass   | declared_mass_t   | 117.9    | fails   |
      | declared-mass   | declared_mass_t   | 118      | passes  |
      | declared-mass   | declared_mass_t   | 122      | passes  |
      | declared-mass   | declared_mass_t   | 122.1    | fails   |
      | declared-length | declared_length_m | 47.9     | fails   |
      | declared-length | declared_length_m | 48       | passes  |
      | declared-length | declared_length_m | 52       | passes  |
      | declared-length | declared_length_m | 52.1     | fails   |

  Scenario: A total cannot be confirmed with a wagon unweighed
    Given vehicle 5 has mass_t ""
    And the train has declared_mass_t "1000"
    Then it is undecided on article 3.8.1, rule declared-mass
    And it lacks the column mass_t

  Scenario Outline: The driver is told of a lower category
    Given vehicles 5 to 6 have brake "isolated"
    And the train has restricted_to "A70"
    And the train has driver_notified "<told>"
    Then it <verdict> article 3.8.1, rule change-notified

    Examples:
      | told | verdict |
      | yes  | passes  |
      | no   | fails   |

  Scenario: A train that has lost two brakes and runs as a lower category is lawful
    Given vehicles 5 to 6 have brake "isolated"
    And the train has:
      | restricted_to | driver_notified | line_min_partial_pct |
      | A70           | yes             | 20                   |
    Then its braked percentage is 73
    And it breaks no must rule
