namespace Base64Gen.Benchmarks;

/// <summary>A library's <see cref="ICalls"/>, the text that it has for some data, and where its buffers lie.</summary>
internal sealed record Subject(string Name, Type Calls, Func<byte[], string> Format, Placement Placement = Placement.Apart)
{
    public static Subject Ours(string name, Codec codec) =>
        new(name, typeof(OurCalls<>).MakeGenericType(codec.Alphabet.GetType()), data => codec.EncodeToString(data));

    public static Subject Of<TCalls>(string name, Codec format)
        where TCalls : struct, ICalls => new(name, typeof(TCalls), data => format.EncodeToString(data));

    public static Subject Of<TCalls>(string name, Func<byte[], string> format)
        where TCalls : struct, ICalls => new(name, typeof(TCalls), format);

    /// <summary>Checks that the call gives the right result, and returns a loop that repeats it.</summary>
    public Func<int, int> Prepare(Operation operation, int size)
    {
        var buffers = new Buffers(Format, size, operation, Placement);
        if (Placement == Placement.Staggered)
            MixedLengths.Prepare(buffers, length => new Buffers(Format, length, operation, Placement));

        var loops = (ILoops)Activator.CreateInstance(typeof(Loops<>).MakeGenericType(Calls));
        Func<int, int> loop = loops.For(operation, buffers);
        if (!buffers.HoldResult(operation, loop(1)))
            throw new InvalidOperationException($"{Name} gives a wrong result for {operation} of {size} bytes.");
        return loop;
    }
}
