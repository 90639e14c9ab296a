"""The files of `millwright draw`, read by ezdxf and measured with Shapely. MILLWRIGHT names the program."""

import json
import math
import os
import random
import subprocess
import tempfile
import unittest
from pathlib import Path
from xml.etree import ElementTree

import ezdxf
from ezdxf.math import bulge_to_arc
from shapely import Point, Polygon, affinity

FOLDER = Path(tempfile.mkdtemp())
DUTY = {"power": "0.2 kW", "speed": "100 rpm"}


def run(*arguments, design=None):
    command = [os.environ["MILLWRIGHT"], *arguments]
    return subprocess.run(command, input=json.dumps(design), capture_output=True, text=True, check=False)


def design_of(kind, **inputs):
    return {"millwright": 1, "parts": [{"id": "a", "kind": kind, "inputs": inputs}]}


def draw(design, part="a", name="out.dxf"):
    (FOLDER / name).unlink(missing_ok=True)
    return run("draw", "-", "--part", part, "--output", str(FOLDER / name), design=design)


def corners(entity):
    """Within 0.5 µm of the arcs."""
    if entity.dxftype() == "CIRCLE":
        return [(point.x, point.y) for point in entity.flattening(0.0005)][:-1]
    vertices, points = list(entity.get_points("xyb")), []
    for (x, y, bulge), (*end, _) in zip(vertices, vertices[1:] + vertices[:1], strict=True):
        points.append((x, y))
        if abs(bulge) > 1e-7:
            centre, _, _, radius = bulge_to_arc((x, y), end, bulge)
            start, sweep = math.atan2(y - centre.y, x - centre.x), 4 * math.atan(bulge)
            steps = math.ceil(abs(sweep) * math.sqrt(radius / 0.004))
            angles = (start + sweep * step / steps for step in range(1, steps))
            points += [(centre.x + radius * math.cos(angle), centre.y + radius * math.sin(angle)) for angle in angles]
    return points


def radii(shape, centre=(0, 0)):
    distances = [math.dist(point, centre) for point in shape.exterior.coords]
    return min(distances), max(distances)


class Outlines(unittest.TestCase):
    def read(self, design, part="a"):
        """The shapes on each layer, of a file that must be sound."""
        result = draw(design, part)
        self.assertIn(result.returncode, (0, 1), result.stderr)
        self.assertTrue((FOLDER / "out.dxf").read_bytes().isascii())
        document = ezdxf.readfile(FOLDER / "out.dxf")
        audit = document.audit()
        self.assertEqual((audit.errors, audit.fixes, document.header["$INSUNITS"]), ([], [], 4))
        layers = {}
        for entity in document.modelspace():
            self.assertIn(entity.dxf.layer, document.layers)
            if entity.dxf.layer != "NOTES":
                self.assertTrue(entity.dxftype() == "CIRCLE" or entity.closed)
                shape = Polygon(corners(entity))
                self.assertTrue(shape.is_valid, f"{entity.dxf.layer} of {design}")
                layers.setdefault(entity.dxf.layer, []).append(shape)
        self.notes = " | ".join(
            ezdxf.decode_dxf_unicode(text.dxf.text) for text in document.modelspace() if text.dxftype() == "TEXT"
        )
        return layers

    def outputs(self, design):
        part = json.loads(run("check", "--json", "-", design=design).stdout)["parts"][0]
        return part["outputs"]

    def assert_turns_freely(self, design, teeth, ring=None):
        """`teeth` are the driver's and the driven one's, and `ring` is the place of a ring among them."""
        layers, centres = self.read(design), 1000 * self.outputs(design)["centre_distance"]
        wheels = [layers["DRIVER"][0], layers["DRIVEN"][0]]
        for step in range(13):
            turn = 360 / teeth[0] * step / 13
            following = turn * teeth[0] / teeth[1] * (-1 if ring is None else 1)
            a, b = affinity.rotate(wheels[0], turn, (0, 0)), affinity.rotate(wheels[1], following, (centres, 0))
            self.assertTrue(
                [a.covers(b), b.covers(a)][ring] if ring is not None else a.disjoint(b), f"{design} at {turn}"
            )
        # Near enough to drive: half the backlash.
        self.assertLess(a.exterior.distance(b.exterior), 0.15 + centres / 5000, design)

    def test_spur_gears_turn_through_a_pitch(self):
        for form in ["14.5_full", "20_full", "20_stub", "25_full"]:
            for pinion, gear, steps_up in [(10, 10, False), (12, 61, False), (25, 40, True)]:
                inputs = {"pinion_teeth": pinion, "gear_teeth": gear, "tooth_form": form, "step_up": steps_up}
                design = design_of("spur_gear", module="3 mm", **DUTY, **inputs)
                if "Lewis table starts" not in draw(design).stderr:
                    self.assert_turns_freely(design, (gear, pinion) if steps_up else (pinion, gear))

    def test_a_ring_turns_freely_or_is_refused(self):
        refused = 0
        for form in ["14.5_full", "20_full", "20_stub", "25_full"]:
            for pinion, gear, steps_up in [(14, 70, False), (30, 70, True), (60, 70, False)]:
                inputs = {"pinion_teeth": pinion, "gear_teeth": gear, "tooth_form": form, "step_up": steps_up}
                design = design_of("spur_gear", module="2 mm", internal=True, **DUTY, **inputs)
                if "foul" in draw(design).stderr:
                    refused += 1
                    self.assertFalse((FOLDER / "out.dxf").exists())
                else:
                    self.assert_turns_freely(design, (gear, pinion) if steps_up else (pinion, gear), int(not steps_up))
        self.assertEqual(refused, 1)

    def test_helical_gears_turn_through_a_pitch(self):
        chance, drawn = random.Random(1), 0
        for _ in range(24):
            teeth = chance.randint(9, 24), chance.randint(24, 60)
            inputs = {
                "helix_angle": f"{chance.choice([0, 15, 30])} deg",
                "pinion_shift": chance.choice([0, 0.3, 0.6]),
                "gear_shift": chance.choice([-0.3, 0, 0.5]),
                "root_radius": chance.choice([0.1, 0.25, 0.38]),
            }
            design = design_of(
                "helical_gear", module="4 mm", pinion_teeth=teeth[0], gear_teeth=teeth[1], **DUTY, **inputs
            )
            if draw(design).returncode < 2:
                drawn += 1
                self.assert_turns_freely(design, teeth)
                outputs, (root, tip) = self.outputs(design), radii(self.read(design)["DRIVER"][0])
                self.assertAlmostEqual(root, 500 * outputs["pinion_root_diameter"], delta=0.005)
                self.assertAlmostEqual(tip, 500 * outputs["pinion_tip_diameter"], delta=0.005)
        self.assertGreater(drawn, 15)

    def test_an_undercut_pinion_is_what_a_rack_leaves_of_its_blank(self):
        module, teeth, angle = 10, 10, math.radians(20)
        pinion = self.read(design_of("spur_gear", module="10 mm", pinion_teeth=teeth, gear_teeth=30, **DUTY))["DRIVER"][
            0
        ]
        pitch, backlash = module * teeth / 2, 2 / 3 * (0.06 + 0.0005 * 200 + 0.03 * module)
        datum = pitch - backlash / (4 * math.sin(angle))
        side = [(datum + out, math.pi * module / 4 + out * math.tan(angle)) for out in (-1.25 * module, 3 * module)]
        tooth = Polygon(side + [(x, -y) for x, y in reversed(side)]).buffer(-module / 4).buffer(module / 4, 64)
        blank = Point(0, 0).buffer(pitch + module, 512)
        for step in range(-700, 701):
            roll = step / 700
            blank -= affinity.rotate(affinity.translate(tooth, 0, -roll * pitch), roll, (0, 0), use_radians=True)
        # The rack's gap is on +x, where the file has a tooth.
        sector = Polygon([(0, 0), (100, 30), (100, -30)])
        drawn = affinity.rotate(pinion, 180 / teeth, (0, 0))
        self.assertLess((blank & sector).hausdorff_distance(drawn & sector), 0.01)

    def test_rollers_seat(self):
        for size, pitch, roller in [("25", 6.35, 3.3), ("40", 12.7, 7.92), ("16B", 25.4, 15.88)]:
            for teeth in [9, 17, 60]:
                sprocket = self.read(design_of("roller_chain", size=size, driver_teeth=teeth, driven_teeth=30, **DUTY))[
                    "DRIVER"
                ][0]
                circle = pitch / math.sin(math.pi / teeth) / 2
                for turn in (2 * math.pi * at / teeth for at in range(teeth)):
                    centre = Point(circle * math.cos(turn), circle * math.sin(turn))
                    self.assertAlmostEqual(sprocket.distance(centre), roller / 2, delta=0.005)
                # The next roller swings in about a seated one.
                for swing in range(0, 60, 2):
                    way = math.pi / 2 + math.pi / teeth - math.radians(swing)
                    self.assertGreater(
                        sprocket.distance(Point(circle + pitch * math.cos(way), pitch * math.sin(way))),
                        roller / 2 - 0.005,
                    )
        self.assertIn("16.2 mm thick", self.notes)

    def test_a_bore_has_its_keyway_and_must_leave_metal(self):
        inputs = {"module": "3 mm", "pinion_teeth": 20, "gear_teeth": 40, **DUTY}
        bore = self.read(design_of("spur_gear", driven_bore="25 mm", **inputs))["DRIVEN_BORE"][0]
        for got, expected in zip(bore.bounds, [77.5, -12.5, 102.5, 15.8], strict=True):
            self.assertAlmostEqual(got, expected, delta=0.002)
        refused = draw(design_of("spur_gear", driver_bore="42 mm", **inputs))
        self.assertEqual(refused.returncode, 2)
        self.assertIn("too little metal", refused.stderr)

    def test_a_wheel_is_bored_for_the_shaft_that_it_loads_linked_or_not(self):
        design = design_of("spur_gear", module="3 mm", pinion_teeth=20, gear_teeth=40, **DUTY)
        loads = [
            {
                "position": "50 mm",
                "vertical": "=a.tangential_force",
                "torque": "=a.output_torque",
                "name": "5%%d \\P^J\nล้อ",
            },
            {"position": "260 mm", "balances": True},
        ]
        inputs = {"bearing_a": "0 mm", "bearing_b": "200 mm", "diameter": "30 mm", "loads": loads}
        design["parts"].append({"id": "s", "kind": "shaft", "inputs": inputs})
        design["parts"].append(
            {"id": "k", "kind": "key", "inputs": {"torque": "=s.max_torque", "shaft_diameter": "=s.diameter"}}
        )
        for link in [{}, {"driven_bore": "=s.diameter"}]:
            design["parts"][0]["inputs"].update(link)
            self.assertAlmostEqual(radii(self.read(design)["DRIVEN_BORE"][0], (90, 0))[0], 15, delta=0.002)
        self.assertEqual(self.read(design, "s")["SHAFT"][0].bounds, (0, -15, 260, 15))
        for text in ["%%c30 mm", "200 mm, bearing B", "Keyseats 8 × 4 mm", "5%%d \\P^J ล้อ"]:
            self.assertIn(text, self.notes)
        self.assertNotIn("5%%d", (FOLDER / "out.dxf").read_text())

    def test_a_stepped_shaft_has_its_fillets_and_grooves(self):
        segments = [{"length": "50 mm", "diameter": f"{size} mm", "fillet": "2 mm"} for size in (30, 40, 38)]
        notches = [{"position": "75 mm", "type": "groove", "depth": "3 mm", "radius": "1 mm"}]
        loads = [{"position": "60 mm", "vertical": "-1 kN"}]
        design = design_of(
            "stepped_shaft", segments=segments, notches=notches, loads=loads, bearing_a="10 mm", bearing_b="140 mm"
        )
        fillets = 4 - math.pi + (math.sqrt(3) * 1.5 - 2 * math.pi / 3)
        expected = 50 * 108 + 2 * (fillets - 4 - math.pi / 2)
        self.assertAlmostEqual(self.read(design)["SHAFT"][0].area, expected, delta=0.01)

    def test_a_plate_and_a_pattern_of_holes(self):
        inputs = {
            "pitch": "40 mm",
            "height": "30 mm",
            "hole": "10 mm",
            "thickness": "3 mm",
            "force": "100 N",
            "yield_strength": "300 MPa",
        }
        layers = self.read(design_of("link_plate", waist="20 mm", **inputs))
        self.assertAlmostEqual(radii(layers["PLATE"][0])[0], 10, delta=0.002)
        self.assertAlmostEqual(radii(layers["PLATE"][0])[1], 35, delta=0.002)
        self.assertEqual([round(hole.centroid.x) for hole in layers["PLATE_BORE"]], [-20, 20])
        for diameter, hole in [(12, 13), (16, 18)]:
            inputs = {"spacing_x": "100 mm", "spacing_y": "60 mm", "vertical": "-1 kN", "plate_thickness": "8 mm"}
            holes = self.read(design_of("bolt_group", diameter=f"{diameter} mm", **inputs))["HOLES"]
            self.assertEqual(len(holes), 4)
            self.assertAlmostEqual(holes[0].bounds[0], -50 - hole / 2, delta=0.002)

    def test_every_part_of_the_examples_is_drawn_or_has_no_outline(self):
        drawn = 0
        for name in ["shredder", "sheller", "conveyor"]:
            design = json.loads(run("example", name).stdout)
            for part in design["parts"]:
                if "has no outline" not in draw(design, part["id"]).stderr:
                    drawn += len(self.read(design, part["id"]))
        self.assertGreater(drawn, 12)

    def test_the_svg_is_full_size(self):
        draw(design_of("roller_chain", size="40", driver_teeth=17, driven_teeth=30, **DUTY), name="out.svg")
        root = ElementTree.parse(FOLDER / "out.svg").getroot()
        self.assertEqual(
            [root.get("width"), root.get("height")], [f"{size}mm" for size in root.get("viewBox").split()[2:]]
        )
        self.assertEqual([group.get("id") for group in root], ["DRIVER", "DRIVEN", "NOTES"])
        self.assertAlmostEqual(
            float(root[0][0].get("d")[1:].split()[0]), 12.7 / math.sin(math.pi / 17) / 2 - 3.96, delta=0.001
        )


if __name__ == "__main__":
    unittest.main(warnings="ignore")
