@fr-de-7a11 @article-annex-1
Feature: annex-1 The bilingual brake sheet
  The annex is the model of the sheet that article 103 asks for. Its boxes give the
  braking regime (2); explosives and other dangerous goods (7); exceptional consignments
  (8); the number, axles, length and mass of the working machines, hauled machines and
  wagons (16 to 19); the braked mass and percentage (20); what France and Germany
  require (21); and the percentage that is lacking for Germany (22).

  The annex has no verdict of its own, and these scenarios check the figures. Masses and
  lengths are not rounded, and the percentage is rounded down. Vehicles carried on their own
  wheels count in box 8 (102.6). The other boxes are left out.

  Background:
    Given an MA100/G100 train on the FR network, made of:
      | count | kind       | role     | mass_t | length_m | axles | brake | braked_mass_t |
      | 1     | locomotive | traction | 120    | 22       | 6     | G     | 90            |
      | 1     | locomotive | hauled   | 80     | 18       | 4     | G     | 60            |
      | 10    | wagon      | hauled   | 80     | 15       | 4     | G     | 50            |
    And the train has international "interoperable"

  Scenario Outline: The boxes of a train braked G
    And the train has de_required_pct "70"
    Then line "<box>" of its sheet is <value>

    Examples:
      | box   | value |
      | 16.1  | 1     |
      | 16.2  | 1     |
      | 16.3  | 10    |
      | 16.4  | 12    |
      | 17.1  | 6     |
      | 17.2  | 4     |
      | 17.3  | 40    |
      | 17.4  | 50    |
      | 18.1  | 22    |
      | 18.2  | 18    |
      | 18.3  | 150   |
      | 18.4  | 190   |
      | 19.1  | 120   |
      | 19.2  | 80    |
      | 19.3  | 800   |
      | 19.4  | 1000  |
      | 20.31 | 650   |
      | 20.32 | 65    |
      | 21.1  | 570   |
      | 21.2  | 57    |
      | 21.3  | 70    |
      | 22 DE | 5     |

  Scenario: A train that meets its timetable lacks nothing
    And the train has de_required_pct "60"
    Then line "22 DE" of its sheet is 0

  Scenario: The German boxes need the timetable
    Then line "21.3" of its sheet is unknown
    And line "22 DE" of its sheet is unknown

  Scenario: Masses and lengths are not rounded, and the percentage is rounded down
    And vehicle 3 has mass_t "80.1"
    And vehicle 3 has length_m "15.1"
    Then line "19.4" of its sheet is 1000.1
    And line "18.4" of its sheet is 190.1
    And line "20.32" of its sheet is 64

  Scenario Outline: The braking regime
    And the train has category "<category>"
    And the train has long_locomotive "<long>"
    Then line "2 Bremsstellung" of its sheet is "<regime>"

    Examples:
      | category   | long | regime                                |
      | MA100/G100 | no   | G/M                                   |
      | ME100/P100 | no   | P/V                                   |
      | ME100/P100 | yes  | P + lange Lok / V + locomotive longue |

  Scenario Outline: Dangerous goods and exceptional consignments are declared
    And vehicle 5 has <column> "<value>"
    Then line "7 Sprengstoff" of its sheet is "<explosives>"
    And line "7 Andere" of its sheet is "<other goods>"
    And line "8 Außergewöhnliche" of its sheet is "<exceptional>"

    Examples:
      | column                  | value | explosives | other goods | exceptional |
      | rid_labels              | 1.4   | Ja-Oui     | Nein-Non    | Nein-Non    |
      | rid_labels              | 3     | Nein-Non   | Ja-Oui      | Nein-Non    |
      | rid_labels              | 1 6.1 | Ja-Oui     | Nein-Non    | Nein-Non    |
      | exceptional_consignment | yes   | Nein-Non   | Nein-Non    | Ja-Oui      |
      | rolling_goods           | yes   | Nein-Non   | Nein-Non    | Ja-Oui      |
