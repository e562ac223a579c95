"""Odd households: three generations, lone teens, same-sex couples, teen parents, absent relatives, shuffled rows."""

import random

import pandas as pd


def households(seed, count=16):
    dice, rows = random.Random(seed), []
    for idhh in range(1, count + 1):
        home = _Household(dice, idhh)
        _KINDS[idhh % len(_KINDS)](home)
        home.people[0]["xhc"] = dice.choice([0, 450, 900])
        if dice.random() < 0.4:
            dice.shuffle(home.people)
        rows += home.people
    return pd.DataFrame(rows)


class _Household:
    def __init__(self, dice, idhh):
        self.dice, self.idhh, self.people = dice, idhh, []

    def add(self, youngest, oldest, mother=None, father=None, sex=None):
        dice, age = self.dice, self.dice.randint(youngest, oldest)
        works, studies = 15 < age < 68 and dice.random() < 0.7, 3 < age < 26 and dice.random() < 0.7
        person = {
            "idhh": self.idhh,
            "idperson": self.idhh * 100 + len(self.people) + 1,
            "idpartner": 0,
            "idmother": mother["idperson"] if mother else 0,
            "idfather": father["idperson"] if father else 0,
            "dag": age,
            "dgn": dice.randint(0, 1) if sex is None else sex,
            "dms": dice.choice([1, 1, 4, 5]) if age > 20 else 1,
            "dec": dice.randint(1, 6) if studies else 0,
            "les": 6 if studies else 3 if works else dice.choice([4, 5, 7]),
            "ddi": int(dice.random() < 0.15),
            "lcs": int(dice.random() < 0.15),
            "loc": dice.randint(0, 9),
            "dct": 1,
            "lhw": dice.choice([10, 20, 40]) if works else 0,
            "dwt": 100 + self.idhh * 7 % 53,
            "yem": dice.choice([0, 500, 1200, 1200, round(dice.uniform(100, 6000), 2)]) if works else 0,
            "yse": dice.choice([0, 0, 0, -300, round(dice.uniform(100, 3000), 2)]) if works else 0,
            "yiy": dice.choice([0, 0, 0, 25, 310.5]),
            "poa": dice.choice([0, 800, 1533.3]) if age > 62 else 0,
            "bun": dice.choice([0, 650]) if 17 < age < 65 and not works else 0,
            "xhc": 0,
            "x01": age % 7 * 11.5,
            "xs01": age % 3 / 10,
        }
        self.people.append(person)
        return person

    def couple(self, youngest, oldest, **parents):
        same_sex = self.dice.random() < 0.25
        one = self.add(youngest, oldest, sex=self.dice.randint(0, 1) if same_sex else 0, **parents)
        other = self.add(youngest, oldest, sex=one["dgn"] if same_sex else 1)
        one["idpartner"], other["idpartner"] = other["idperson"], one["idperson"]
        one["dms"] = other["dms"] = self.dice.choice([1, 2, 2])
        return one, other

    def children(self, mother, father, most=4):
        for _ in range(self.dice.randint(1, most)):
            self.add(0, 24, *self.dice.choice([*[(mother, father)] * 3, (mother, None), (None, father)]))


def _teenagers(home):
    for _ in range(home.dice.randint(1, 3)):
        home.add(12, 19)


def _family(home):
    home.children(*home.couple(25, 55))


def _three_generations(home):
    mother, father = home.couple(60, 90)
    home.children(*home.couple(25, 45, mother=mother, father=father), most=3)


def _teenage_mother(home):
    grandmother = home.add(35, 55, sex=0)
    home.add(0, 2, mother=home.add(15, 19, mother=grandmother, sex=0))
    home.children(grandmother, None, 2)


def _young_couple_at_home(home):
    mother, father = home.couple(40, 60)
    home.add(0, 3, *home.couple(16, 22, mother=mother, father=father))


def _strangers(home):
    home.couple(20, 80)
    if home.dice.random() < 0.6:
        home.children(*home.couple(20, 50), most=2)
    home.add(2, 17)


def _single(home):
    adult = home.add(18, 90)
    if home.dice.random() < 0.4:
        adult.update(idpartner=home.idhh * 100 + 99, dms=2)
    if home.dice.random() < 0.5:
        home.children(*((None, adult) if adult["dgn"] else (adult, None)), most=2)


def _widow_with_children(home):
    widow = home.add(70, 95, sex=0)
    home.children(home.add(30, 50, mother=widow, sex=0), None, 2)
    home.add(25, 50, mother=widow)
    home.add(5, 20)


_KINDS = (
    _teenagers,
    _family,
    _three_generations,
    _teenage_mother,
    _young_couple_at_home,
    _strangers,
    _single,
    _widow_with_children,
)
