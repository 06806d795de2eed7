using System.Globalization;
using OutriggerFE.Buildings;
using OutriggerFE.Fem;
using OutriggerFE.Fem.Algebra;
using OutriggerFE.Fem.Elements;
using OutriggerFE.Fem.Elements.Shells;
using OutriggerFE.Idealisations;

namespace OutriggerFE.Files.Exports;

/// <summary>
/// A CalculiX input deck, in N, m and kg. Membranes are CPS8R. CalculiX expands its beams, bars and shells into solids,
/// its one true beam has no frequencies, and its axial spring is not linear from step to step. So each deformation of
/// a member is a SPRING1, constrained to the member's joints by an equation, which is exact. A node's rotations are
/// written as the translations of a second node. P-delta is springs of negative stiffness.
/// </summary>
internal sealed class CalculixDeck
{
    private readonly Structure structure;
    private readonly bool isPlaneStress;
    private readonly HashSet<Dof> supported = [];
    private readonly List<string> nodes = [];
    private readonly List<string> equations = [];

    // Elements that share a type and a property, by the lines that give that property.
    private readonly Dictionary<(string Type, string Property), List<string>> sets = [];
    private readonly List<int> gauges = [];
    private readonly int massCount;
    private int elementCount;

    private CalculixDeck(AssembledModel model)
    {
        structure = model.Structure;
        isPlaneStress = structure.Elements.Any(element => element is Membrane);
        foreach (var (node, directions) in structure.Supports)
        {
            supported.UnionWith(Node.Each(directions).Select(direction => node[direction]));
        }

        foreach (var node in structure.Nodes.Concat(structure.Nodes))
        {
            AddNode(node.Position);
        }

        AddConstraints();
        AddElements();
        if (model is { Building.PDelta: > 0, Space: { HasRigidFloors: false } space })
        {
            Array.ForEach(LeaningColumn.Of(space), column => AddLeaning(model, column));
        }
        else if (model.Building.PDelta > 0)
        {
            Array.ForEach(model.Weights(), weight => AddSprings(weight, -model.Building.PDelta));
        }

        foreach (var masses in structure.Masses.GroupBy(mass => mass.Node[mass.Direction]).Where(on => Moves(on.Key)))
        {
            // A MASS acts in all three directions, so it goes on a node of its own that moves in one.
            var total = masses.Sum(mass => mass.Value);
            AddElement("MASS", $"*MASS, ELSET={{0}}\n{Number(total)}", Gauge([new(masses.Key, 1)]));
            massCount++;
        }
    }

    public static void Write(TextWriter writer, AssembledModel model)
    {
        SolverText.Require(model, "CalculiX", element => element is Beam or Bar or Spring or Membrane or Shell);
        var deck = new CalculixDeck(model);
        var roof = deck.Gauge(model.Roof);

        // CalculiX prints only the nodes of elements.
        deck.AddElement("SPRING1", "*SPRING, ELSET={0}\n1\n0.", roof);
        writer.WriteLine(
            $"** {SolverText.Title(model.Building, model.Heights)}\n** Units: N, m, kg. Run: ccx NAME. In NAME.dat, "
                + "the roof's sway is vx of the set ROOF."
        );
        if (model.Building.PDelta > 0)
        {
            writer.WriteLine("** P-delta: the springs of negative stiffness are -P/h against each storey's drift.");
        }

        deck.WriteModel(writer);
        writer.WriteLine($"*NSET, NSET=ROOF\n{roof}");
        foreach (var (loads, load) in model.Loads.Zip(model.Building.Loads))
        {
            if (load.Spectrum is not null)
            {
                writer.WriteLine($"** {LeftOut(load)}");
                continue;
            }

            writer.WriteLine($"** Load: {SolverText.Comment(load.Name)}\n*STEP\n*STATIC\n*CLOAD, OP=NEW");
            foreach (var force in loads.Forces.Where(force => deck.Moves(force.Dof)).GroupBy(force => force.Dof))
            {
                writer.WriteLine($"{deck.Place(force.Key)}, {Number(force.Sum(part => part.Factor))}");
            }

            writer.WriteLine("*NODE PRINT, NSET=ROOF\nU\n*END STEP");
        }

        if (model.Modes > 0)
        {
            writer.WriteLine($"*STEP\n*FREQUENCY\n{deck.Modes(model)}\n*NODE PRINT, NSET=ROOF\nU\n*END STEP");
        }
    }

    /// <summary>What the deck and the command say of a load that is a spectrum.</summary>
    public static string LeftOut(Load load) =>
        $"CalculiX has no response spectra, so the load {SolverText.Comment(load.Name)} is left out.";

    // A field may have twenty characters, and a real number needs its point.
    private static string Number(double value) => value.ToString("0.0###########E+0", CultureInfo.InvariantCulture);

    /// <summary>Its eigen-solver takes 4n + 1 vectors for n modes, and can crash as they near the masses.</summary>
    private int Modes(AssembledModel model)
    {
        // Those of a rigid floor move together, and count as one for each direction.
        var masses = model.Core.Length > 0 ? model.ModesPerSway * model.Building.Storeys.Count : massCount;
        var fewest = Math.Clamp((masses - 2) / 4, 1, model.ModesPerSway);
        return Math.Clamp(masses / 8, fewest, model.Modes);
    }

    private bool Moves(Dof dof)
    {
        var (node, direction) = structure.Identify(dof);
        return node.Active.HasFlag(direction) && !supported.Contains(dof);
    }

    private bool Counts(Term term) => term.Factor != 0 && Moves(term.Dof);

    /// <summary>"node, direction". Plane elements must lie in x–y, so for a wall y and z change places.</summary>
    private string Place(Dof dof)
    {
        var (node, direction) = structure.Identify(dof);
        var index = int.TrailingZeroCount((int)direction);
        var axis = isPlaneStress && index % 3 > 0 ? 3 - index % 3 : index % 3;
        return $"{node.Index + 1 + index / 3 * structure.Nodes.Count}, {axis + 1}";
    }

    private int AddNode(Vector3D at)
    {
        var (y, z) = isPlaneStress ? (at.Z, at.Y) : (at.Y, at.Z);
        nodes.Add($"{nodes.Count + 1}, {Number(at.X)}, {Number(y)}, {Number(z)}");
        return nodes.Count;
    }

    private void AddEquation(string slave, IEnumerable<Term> terms)
    {
        // CalculiX miscounts a direction that is twice in one equation, as in the drift of a wall's storey.
        var masters = terms.GroupBy(term => term.Dof, (dof, same) => new Term(dof, same.Sum(term => term.Factor)))
            .Where(Counts)
            .Select(term => $"{Place(term.Dof)}, {Number(term.Factor)}");
        string[] lines = [$"{slave}, -1.", .. masters];
        equations.Add($"{lines.Length}\n{string.Join('\n', lines.Chunk(3).Select(chunk => string.Join(", ", chunk)))}");
    }

    /// <summary>A new node whose one degree of freedom is the sum of the terms.</summary>
    private int Gauge(Term[] terms)
    {
        gauges.Add(AddNode(structure.Identify(terms[0].Dof).Node.Position));
        AddEquation($"{gauges[^1]}, 1", terms);
        return gauges[^1];
    }

    private void AddElement(string type, string property, params IEnumerable<int> on)
    {
        sets.TryAdd((type, property), []);
        sets[(type, property)].Add($"{++elementCount}, {string.Join(", ", on)}");
    }

    private void AddConstraints()
    {
        foreach (var (master, slave, directions) in structure.Links)
        {
            foreach (var direction in Node.Each(directions & slave.Active))
            {
                AddEquation(Place(slave[direction]), master.RigidMotion(slave.Position, direction));
            }
        }

        foreach (var (slave, direction, terms) in structure.Constraints)
        {
            AddEquation(Place(slave[direction]), terms);
        }
    }

    private void AddElements()
    {
        // A membrane becomes one layer of solids, which is in plane stress only if thin. So E takes up the thickness.
        var sizes = structure.Elements.OfType<Membrane>().Select(m => m.Nodes[2].Position - m.Nodes[0].Position);
        var thin = sizes.Select(size => Math.Min(size.X, size.Z)).DefaultIfEmpty().Min();
        foreach (var element in structure.Elements)
        {
            if (element is Membrane { Section: var (thickness, e, poisson) } membrane)
            {
                var elastic = $"*ELASTIC\n{Number(e * thickness / thin)}, {Number(poisson)}";
                var material = $"*MATERIAL, NAME={{0}}\n{elastic}\n*DENSITY\n1.E-30";
                var section = $"*SOLID SECTION, ELSET={{0}}, MATERIAL={{0}}\n{Number(thin)}";
                AddElement("CPS8R", $"{material}\n{section}", membrane.Nodes.Select(node => node.Index + 1));
            }
            else
            {
                AddSprings(element, 1);
            }
        }
    }

    /// <summary>With D = L Δ Lᵀ, each row of Lᵀ B stretches a spring of its own. Only a shell's D is full.</summary>
    private void AddSprings(Element element, double times)
    {
        var b = element.Deformations();
        var d = element.Rigidity();

        // The part of D that the springs so far stand for.
        var taken = new Dense(d.Rows, d.Rows);
        for (var k = 0; k < d.Rows; k++)
        {
            double[] row = [.. d.Row(k)];
            Vectors.AddScaled(-1, taken.Row(k), row);
            var stiffness = row[k];
            if (stiffness <= 0)
            {
                continue;
            }

            double[] multipliers = [.. row.Select((entry, j) => j < k ? 0 : entry / stiffness)];
            taken.AddOuter(stiffness, multipliers, multipliers);
            AddSpring(
                times * stiffness,
                element.Dofs.Zip(b.TransposeTimes(multipliers), (dof, factor) => new Term(dof, factor))
            );
        }
    }

    private void AddLeaning(AssembledModel model, LeaningColumn column)
    {
        Term[] Motion(int floor, Direction direction)
        {
            var node = model.NodeAt(column.JointOn(model.Space!, floor))!;
            var isRigid = model.Space!.Floors[floor].IsRigid;
            return node.RigidMotion(
                isRigid ? node.Position with { X = column.X, Y = column.Y } : node.Position,
                direction
            );
        }

        var stiffness = -model.Building.PDelta * column.Weight / model.Building.Storeys.HeightOf(column.Storey);
        foreach (var direction in Node.Each(Direction.Ux | Direction.Uy))
        {
            var foot = Motion(column.Storey - 1, direction).Select(term => term with { Factor = -term.Factor });
            AddSpring(stiffness, [.. Motion(column.Storey, direction), .. foot]);
        }
    }

    private void AddSpring(double stiffness, IEnumerable<Term> stretch)
    {
        Term[] terms = [.. stretch.Where(Counts)];
        if (terms.Length > 0)
        {
            AddElement("SPRING1", $"*SPRING, ELSET={{0}}\n1\n{Number(stiffness)}", Gauge(terms));
        }
    }

    private void WriteModel(TextWriter writer)
    {
        writer.WriteLine("*NODE");
        nodes.ForEach(writer.WriteLine);
        foreach (var (index, ((type, property), elements)) in sets.Index())
        {
            writer.WriteLine($"*ELEMENT, TYPE={type}, ELSET=SET{index + 1}");
            elements.ForEach(writer.WriteLine);
            writer.WriteLine(property.Replace("{0}", $"SET{index + 1}"));
        }

        writer.WriteLine("*EQUATION");
        equations.ForEach(writer.WriteLine);
        writer.WriteLine("*BOUNDARY");
        var translations = structure.Nodes.SelectMany(node => Node.Each(Direction.Translations).Select(d => node[d]));
        foreach (var dof in translations.Where(dof => !Moves(dof)))
        {
            writer.WriteLine(Place(dof));
        }

        gauges.ForEach(node => writer.WriteLine($"{node}, 2, 3"));
    }
}
