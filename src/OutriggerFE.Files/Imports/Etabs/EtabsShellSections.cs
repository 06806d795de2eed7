using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Buildings.ThreeD;

namespace OutriggerFE.Files.Imports.Etabs;

/// <summary>Reads the wall, slab and deck properties that are used.</summary>
internal sealed class EtabsShellSections(EtabsFile file, EtabsMaterials materials)
{
    private const string Harmless =
        "NOTIONAL ONEWAY COLOR NOTES GUID SHEARSTUD STUD DECKMATERIAL "
        + "DECKSHEARTHICKNESS DECKRIB RIB SHEARTHICK CONCMATERIAL DECKSLABDEPTH SLABDEPTH";

    private static readonly ShellBehaviour Membrane = new() { Bending = default };

    private readonly Dictionary<string, EtabsShellSection> known = new(StringComparer.OrdinalIgnoreCase);

    public EtabsShellSection Of(string name, EtabsFields area)
    {
        if (!known.TryGetValue(name, out var section))
        {
            var fields = file.Definition("SHELLPROP", "shell property", name, area);
            var isDeck = fields.Word("PROPTYPE") == "DECK" | fields.Has("DECKTYPE");
            section = known[name] = (isDeck ? Deck(fields) : Solid(fields)).Modified(fields, factor => $"{factor}MOD");
            file.NoteRigidArea(fields);
            fields.PassOver(Harmless);
        }

        return section;
    }

    private EtabsShellSection Solid(EtabsFields fields)
    {
        if (fields.Word("SLABTYPE") is not ("" or "SLAB" or "DROP" or "MAT" or "FOOTING" or "RIBBED" or "WAFFLE"))
        {
            throw fields.Bad(
                "SLABTYPE",
                "is not modelled; use a solid slab with modifiers for its stiffness and weight"
            );
        }

        var key = Array.Find(["WALLTHICKNESS", "SLABTHICKNESS"], fields.Has) ?? "TM";
        var kind = fields.Has("MODELINGTYPE")
            ? fields.Word("MODELINGTYPE")
            : fields.Word("TYPE") + fields.Word("PLATETYPE");
        if (kind.Contains("LAYERED", StringComparison.Ordinal))
        {
            throw fields.Refusal("is layered, which is not modelled; make it a thin or a thick shell");
        }

        // Version 9 has a second thickness, for bending.
        var thickness = fields.Positive(key);
        var cubed = fields.Size("TB") is > 0 and var other ? Math.Pow(other / thickness, 3) : 1;
        var shell = new ShellBehaviour
        {
            Bending = (cubed, cubed, cubed),
            TransverseShear = kind.EndsWith("THICK", StringComparison.Ordinal) ? 1 : double.PositiveInfinity,
        };
        var behaviour = kind.Replace("THICK", "").Replace("THIN", "") switch
        {
            "SHELL" or "" => shell,
            "PLATE" => shell with { Membrane = default },
            "MEMBRANE" => Membrane,
            _ => throw fields.Refusal("must be a shell, a plate or a membrane"),
        };
        var slab = Uniform(materials.Of(fields), thickness * file.Length, thickness * file.Length, behaviour);
        return fields.Word("SLABTYPE") switch
        {
            "RIBBED" or "WAFFLE" => Ribbed(slab, fields),
            "DROP" => slab with { IsDropPanel = true },
            _ => slab,
        };
    }

    /// <summary>The top slab, with the area and the second moment of each rib's tee spread over its spacing.</summary>
    private EtabsShellSection Ribbed(EtabsShellSection slab, EtabsFields fields)
    {
        file.Note("a ribbed or waffle slab is taken as its top slab, stiffened along its ribs as by tees", fields.Line);
        var top = fields.Positive("SLABTHICKNESS");
        var depth = fields.Positive("OVERALLDEPTH");
        var atTop = fields.Positive("SLABRIBWIDTHTOP");
        var rib = (atTop + (fields.Size("SLABRIBWIDTHBOTTOM") ?? atTop)) / 2;
        (double Share, double Area, double Inertia) Ribs(string key)
        {
            var spacing = fields.Positive(key);
            if (depth <= top || rib > spacing)
            {
                throw fields.Refusal("has ribs that do not fit its depth or their spacing");
            }

            var tee = BuiltUpSection.Tee(depth, spacing, top, rib);
            return (rib / spacing, tee.Area / (spacing * top), 12 * tee.InPlaneI / (spacing * Math.Pow(top, 3)));
        }

        var isWaffle = fields.Word("SLABTYPE") == "WAFFLE";
        var first = Ribs(isWaffle ? "SLABRIBSPACING1" : "SLABRIBSPACING");
        var second = isWaffle ? Ribs("SLABRIBSPACING2") : (Share: 0, Area: 1, Inertia: 1);
        if (!isWaffle && fields.Word("SLABRIBPARALLELTOAXIS").EndsWith('2'))
        {
            (first, second) = (second, first);
        }

        var own = slab.Section.Behaviour;
        var behaviour = own with
        {
            Membrane = own.Stretches ? (first.Area, second.Area, 1) : default,
            Bending = own.Bends ? (first.Inertia, second.Inertia, 1) : default,
        };
        var volume = 1 + (depth / top - 1) * (1 - (1 - first.Share) * (1 - second.Share));
        return new(slab.Section with { Behaviour = behaviour }, volume * slab.Mass, volume * slab.Weight);
    }

    /// <summary>A membrane of the concrete above the ribs, or of the steel sheet if it is not filled.</summary>
    private EtabsShellSection Deck(EtabsFields fields)
    {
        file.Note(
            "a deck is taken as an isotropic membrane, of its concrete above the ribs or else of its sheet",
            fields.Line
        );
        double Size(string key, string inVersion9) => (fields.Size(key) ?? fields.Size(inVersion9) ?? 0) * file.Length;
        var isFilled = fields.Word("DECKTYPE") != "UNFILLED";
        var thickness = isFilled ? Size("DECKSLABDEPTH", "SLABDEPTH") : Size("DECKSHEARTHICKNESS", "SHEARTHICK");
        if (thickness == 0)
        {
            throw fields.Refusal("has no thickness; give it one");
        }

        var spacing = Size("DECKRIBSPACING", "RIBSPACING");
        var ribWidth = (Size("DECKRIBWIDTHTOP", "RIBWIDTH") + Size("DECKRIBWIDTHBOTTOM", "RIBWIDTH")) / 2;
        var hasRibs = fields.Word("DECKTYPE") == "FILLED" && spacing > 0;
        var ribs = hasRibs ? Size("DECKRIBDEPTH", "RIBDEPTH") * ribWidth / spacing : 0;
        var material = materials.Of(fields, isFilled ? "CONCMATERIAL" : "DECKMATERIAL");
        var deck = Uniform(material, thickness, isFilled ? thickness + ribs : 0, Membrane);
        var sheet =
            (fields.Size("DECKUNITWEIGHT") ?? fields.Size("WEIGHT") ?? 0) * file.Force / Math.Pow(file.Length, 2);
        return deck with { Mass = deck.Mass + sheet / DrawnModel.Gravity, Weight = deck.Weight + sheet };
    }

    /// <summary>It weighs as much as a solid plate of the second thickness.</summary>
    private static EtabsShellSection Uniform(
        EtabsMaterial material,
        double thickness,
        double solidThickness,
        ShellBehaviour kind
    ) =>
        new(
            new AreaSection(thickness, material.Elastic, kind),
            material.Elastic.Density * solidThickness,
            material.Weight * solidThickness
        );
}
