using DeckTools.Geometry;

namespace DeckTools.Solver.Linear.Elastic;

/// <summary>
/// What the six rigid-body modes are at one block of unknowns: a column for each translation and each rotation.
/// </summary>
internal readonly record struct RigidModes(Block3 Translations, Block3 Rotations)
{
    private const int Count = 2 * Block3.Size;

    /// <summary>A mode of which less than this share is new to an aggregate is one that it cannot tell from the others.</summary>
    private const double Dependent = 1e-10;

    /// <param name="arm">From the centre of the model.</param>
    /// <param name="isFree">One for each direction that is an unknown, and zero for the others.</param>
    public static RigidModes At(Vec3 arm, Vec3 isFree)
    {
        var free = new Block3(isFree.X * Vec3.UnitX, isFree.Y * Vec3.UnitY, isFree.Z * Vec3.UnitZ);
        return new RigidModes(free, free * new Block3(Vec3.UnitX.Cross(arm), Vec3.UnitY.Cross(arm), Vec3.UnitZ.Cross(arm)));
    }

    /// <summary>
    /// B = Q R by modified Gram-Schmidt. The modes B of an aggregate's members become Q, which interpolates to them. A mode that
    /// depends on the others, as one rotation of nodes in a line does, leaves a column of zeros.
    /// </summary>
    /// <returns>R: the modes at the aggregate's two blocks of unknowns.</returns>
    public static (RigidModes First, RigidModes Second) Orthonormalise(Span<RigidModes> members)
    {
        var modes = new double[Count][];
        var amounts = new double[Count][];
        for (int mode = 0; mode < Count; mode++)
        {
            (modes[mode], amounts[mode]) = (Gather(members, mode), new double[Count]);
            double whole = Vectors.Norm(modes[mode]);
            for (int earlier = 0; earlier < mode; earlier++)
            {
                amounts[mode][earlier] = Vectors.Dot(modes[mode], modes[earlier]);
                Vectors.AddScaled(modes[mode], -amounts[mode][earlier], modes[earlier]);
            }

            double rest = Vectors.Norm(modes[mode]);
            amounts[mode][mode] = rest > Dependent * whole ? rest : 0;
            Vectors.Scale(modes[mode], rest > Dependent * whole ? 1 / rest : 0);
        }

        for (int member = 0; member < members.Length; member++)
        {
            members[member] = From(modes, member);
        }

        return (From(amounts, 0), From(amounts, 1));
    }

    private static double[] Gather(ReadOnlySpan<RigidModes> members, int mode)
    {
        var values = new double[Block3.Size * members.Length];
        for (int member = 0, row = 0; member < members.Length; member++, row += Block3.Size)
        {
            Vec3 motion = mode < Block3.Size ? members[member].Translations[mode] : members[member].Rotations[mode - Block3.Size];
            (values[row], values[row + 1], values[row + 2]) = (motion.X, motion.Y, motion.Z);
        }

        return values;
    }

    private static RigidModes From(double[][] modes, int block)
    {
        int row = Block3.Size * block;
        Vec3 Of(int mode) => new(modes[mode][row], modes[mode][row + 1], modes[mode][row + 2]);
        return new RigidModes(new Block3(Of(0), Of(1), Of(2)), new Block3(Of(3), Of(4), Of(5)));
    }
}
