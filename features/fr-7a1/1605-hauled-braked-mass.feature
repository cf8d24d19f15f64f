@fr-7a1 @article-1605
Feature: 1605 Hauled braked mass
  Whatever counts in the hauled mass brings its braked mass to this figure, dead machines
  too. Nothing is rounded.
  The article defines a figure, so it has no verdict of its own.

  Background:
    Given an MA100 train on the FR network, made of:
      | count | kind       | role     | mass_t | brake | braked_mass_t |
      | 1     | locomotive | traction | 120    | G     | 100           |
      | 10    | wagon      | hauled   | 60     | G     | 40            |

  Scenario: Ten wagons of 40 t give 400 t
    Then line "Hauled braked mass" of its sheet is 400

  Scenario: Fractions are kept
    Given vehicles 2 to 4 have braked_mass_t "40.5"
    Then line "Hauled braked mass" of its sheet is 401.5

  Scenario: An isolated wagon adds nothing
    Given vehicle 5 has brake "isolated"
    Then line "Hauled braked mass" of its sheet is 360

  Scenario: A hauled machine adds its own
    Given vehicle 2 has kind "locomotive"
    And vehicle 2 has braked_mass_t "55"
    Then line "Hauled braked mass" of its sheet is 415

  Scenario: One wagon without a braked mass leaves the sum unknown
    Given vehicle 5 has braked_mass_t ""
    Then line "Hauled braked mass" of its sheet is unknown
