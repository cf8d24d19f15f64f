@be-pc421 @article-2.3.2
Feature: 2.3.2 Value of a parking brake
  A parking brake that bears no marking is worth 10 t.
  Where a maximum is marked, the value depends on the vehicle and never exceeds that maximum:
  the whole mass on the rails for a wagon with two or three axles, half of it for a bogie
  wagon, and 10 t for a coach.
  The article defines a figure, so it has no verdict of its own.

  Scenario Outline: An unmarked parking brake is worth 10 t on any vehicle
    Given a train on the BE network, made of:
      | kind       | mass_t | axles   | bogies   | parking_brake |
      | locomotive | 100    | 4       | yes      | none          |
      | <kind>     | <mass> | <axles> | <bogies> | uninscribed   |
    And the train has category "<category>"
    Then line "Parking brakes of the hauled vehicles" of its sheet is 10

    Examples:
      | category | kind  | mass | axles | bogies |
      | G80      | wagon | 40   | 2     | no     |
      | G80      | wagon | 80   | 4     | yes    |
      | HKV      | coach | 50   | 4     | yes    |

  Scenario Outline: A marked wagon counts its mass, or half of it on bogies, up to the marking
    Given a G80 train on the BE network, made of:
      | kind       | mass_t | axles   | bogies   | parking_brake | hand_brake_t |
      | locomotive | 100    | 4       | yes      | none          |              |
      | wagon      | <mass> | <axles> | <bogies> | inscribed     | 20           |
    Then line "Parking brakes of the hauled vehicles" of its sheet is <value>

    Examples:
      | axles | bogies | mass | value |
      | 2     | no     | 19   | 19    |
      | 2     | no     | 20   | 20    |
      | 2     | no     | 21   | 20    |
      | 3     | no     | 19   | 19    |
      | 3     | no     | 21   | 20    |
      | 4     | yes    | 30   | 15    |
      | 4     | yes    | 38   | 19    |
      | 4     | yes    | 40   | 20    |
      | 4     | yes    | 42   | 20    |

  Scenario Outline: A marked coach counts 10 t, up to the marking
    Given an HKV train on the BE network, made of:
      | kind       | mass_t | axles | bogies | parking_brake | hand_brake_t |
      | locomotive | 100    | 4     | yes    | none          |              |
      | coach      | 50     | 4     | yes    | inscribed     | <marking>    |
    Then line "Parking brakes of the hauled vehicles" of its sheet is <value>

    Examples:
      | marking | value |
      | 9       | 9     |
      | 10      | 10    |
      | 11      | 10    |
      | 25      | 10    |

  Scenario: The values add up, and a wagon without a parking brake adds nothing
    Given a G80 train on the BE network, made of:
      | count | kind       | mass_t | axles | bogies | parking_brake | hand_brake_t |
      | 1     | locomotive | 100    | 4     | yes    | inscribed     | 30           |
      | 1     | wagon      | 15     | 2     | no     | inscribed     | 20           |
      | 1     | wagon      | 40     | 4     | yes    | inscribed     | 25           |
      | 1     | wagon      | 40     | 4     | yes    | uninscribed   |              |
      | 5     | wagon      | 40     | 4     | yes    | none          |              |
    Then line "Parking brakes of the hauled vehicles" of its sheet is 45
    And line "Parking brakes of the whole train" of its sheet is 75

  Scenario: The flat 10 t is not cut down to half the mass of a light bogie wagon
    Given a G80 train on the BE network, made of:
      | kind       | mass_t | axles | bogies | parking_brake |
      | locomotive | 100    | 4     | yes    | none          |
      | wagon      | 16     | 4     | yes    | uninscribed   |
    Then line "Parking brakes of the hauled vehicles" of its sheet is 10
