using OutriggerFE.Fem.Algebra;
using OutriggerFE.Tests.Support;

namespace OutriggerFE.Tests.Fem;

/// <summary>Our sparse solver against CSparse, on random meshes whose joints have one to six unknowns.</summary>
public class SupernodalTests
{
    public static TheoryData<int> Sizes => [1, 2, 3, 5, 12, 40, 150, 400, 900];

    [Theory]
    [MemberData(nameof(Sizes))]
    public void Solutions_and_inertia_match_CSparse(int size)
    {
        // With few elements the mesh falls into many pieces. With many, its factor is nearly full.
        foreach (var elements in new[] { 0, size / 10, size / 3, size })
        {
            var random = new Random(size + elements);
            var pair = Mesh(random, size, elements);
            AssertAgree(random, size, pair);
        }
    }

    [Theory]
    [MemberData(nameof(Sizes))]
    public void A_copy_takes_changed_and_new_entries_and_leaves_its_original_alone(int size)
    {
        var random = new Random(size);
        var original = Mesh(random, size, size / 4);
        AssertAgree(random, size, original);
        var copy = original;
        foreach (var newEntries in new[] { 0, 1, 1, 1, 20 })
        {
            copy = Array.ConvertAll(copy, matrix => matrix.Copy());
            var row = random.Next(size);
            Array.ForEach(copy, matrix => matrix.Add(row, row, -3 * matrix.Diagonal(row)));
            for (var i = 0; i < newEntries; i++)
            {
                AddElement(random, copy, [random.Next(size), random.Next(size)]);
            }

            AssertAgree(random, size, copy);
        }

        AssertAgree(random, size, original);
    }

    [Fact]
    public void One_element_may_be_wider_than_any_merged_panel()
    {
        var random = new Random(3);
        var pair = Mesh(random, 300, 0);
        AddElement(random, pair, [.. Enumerable.Range(0, 200)]);
        AddElement(random, pair, [.. Enumerable.Range(160, 140)]);
        AssertAgree(random, 300, pair);
    }

    [Fact]
    public void A_matrix_with_no_unknowns_has_an_empty_solution()
    {
        var factor = new SupernodalMatrix(0).Factor()!;
        factor.Solve(new Dense(0, 4));
        Assert.Empty(factor.Solve([]));
        Assert.Equal(0, factor.NegativePivots);
    }

    [Fact]
    public void A_singular_matrix_has_no_factor()
    {
        var chain = new SupernodalMatrix(50);
        Assert.Null(chain.Copy().Factor());
        var spring = new Dense(2, 2);
        spring.AddOuter(1, [1, -1], [1, -1]);
        for (var i = 1; i < 50; i++)
        {
            chain.Add([i, i - 1], spring);
        }

        Assert.Null(chain.Factor());
        var held = chain.Copy();
        held.Add(0, 0, 1);
        Close.Relative(50, held.Factor()!.Solve([.. new double[49], 1])[^1], 1e-12);
    }

    [Fact]
    public void Threads_that_share_a_factor_get_the_same_bytes()
    {
        var factor = Mesh(new Random(5), 600, 200)[0].Factor()!;
        double[][] loads = [.. Enumerable.Range(0, 200).Select(seed => Vectors.Scattered(600, seed))];
        Assert.Equal(loads.Select(factor.Solve), loads.AsParallel().AsOrdered().Select(factor.Solve));
    }

    /// <summary>Ours, then CSparse's. Their diagonals have either sign, and dominate, so any order is stable.</summary>
    private static ISymmetricMatrix[] Mesh(Random random, int size, int elements)
    {
        ISymmetricMatrix[] pair = [new SupernodalMatrix(size), new SparseMatrix(size)];
        int[] unknowns = [.. Enumerable.Range(0, size)];
        random.Shuffle(unknowns);
        List<int[]> joints = [];
        for (var first = 0; first < size; first += joints[^1].Length)
        {
            joints.Add(unknowns[first..Math.Min(size, first + random.Next(1, 7))]);
        }

        for (var i = 0; i < size; i++)
        {
            var diagonal = (random.Next(3) == 0 ? -1 : 1) * (200 + random.NextDouble());
            Array.ForEach(pair, matrix => matrix.Add(i, i, diagonal));
        }

        for (var i = 0; i < elements; i++)
        {
            AddElement(random, pair, [.. random.GetItems([.. joints], random.Next(1, 4)).SelectMany(joint => joint)]);
        }

        return pair;
    }

    private static void AddElement(Random random, ISymmetricMatrix[] pair, int[] at)
    {
        var block = Matrices.Symmetric(random, at.Length);
        Array.ForEach(pair, matrix => matrix.Add(at, block, 0.7));
    }

    private static void AssertAgree(Random random, int size, ISymmetricMatrix[] pair)
    {
        var ours = pair[0].Factor()!;
        var theirs = pair[1].Factor()!;
        var load = Vectors.Scattered(size, random.Next(100));
        Assert.Equal(theirs.NegativePivots, ours.NegativePivots);
        Close.Relative(pair[1].Diagonal(size / 2), pair[0].Diagonal(size / 2), 1e-14);
        Close.All(theirs.Solve(load), ours.Solve(load), 1e-13);
        foreach (var columns in new[] { 0, 1, 4, 13 })
        {
            var actual = new Dense(size, columns);
            for (var j = 0; j < columns; j++)
            {
                actual[random.Next(size), j] = 1;
            }

            var expected = actual.Copy();
            theirs.Solve(expected);
            ours.Solve(actual);
            Matrices.AssertClose(expected, actual, 1e-13);
        }
    }
}
