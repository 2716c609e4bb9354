using System.Runtime.CompilerServices;

namespace Base64Gen.Benchmarks;

internal enum Operation
{
    EncodeUtf8,
    EncodeChars,
    DecodeUtf8,
    DecodeChars,
    EncodeToString,
    DecodeToArray,
    IsValidUtf8,
}

/// <summary>One call to one library. It is a struct so that the loop around it calls directly, as a program would.</summary>
internal interface ICall
{
    int Call(Operation operation, Buffers buffers);
}

/// <summary>A library's codec, and the text that it takes for some data.</summary>
internal abstract class Subject(string name)
{
    public string Name { get; } = name;

    public static Subject Of<TCall>(string name, Codec format)
        where TCall : struct, ICall => new Calling<TCall>(name, format);

    /// <summary>Checks that the call gives the right result, and returns a loop that repeats it.</summary>
    public abstract Func<int, int> Prepare(Operation operation, int size);

    private sealed class Calling<TCall>(string name, Codec format) : Subject(name)
        where TCall : struct, ICall
    {
        public override Func<int, int> Prepare(Operation operation, int size)
        {
            var buffers = new Buffers(format, size);
            if (!buffers.HoldResult(operation, default(TCall).Call(operation, buffers)))
                throw new InvalidOperationException($"{Name} gives a wrong result for {operation} of {size} bytes.");

            // The operation is a constant in each loop, so the switch in the call folds away.
            return operation switch
            {
                Operation.EncodeUtf8 => times => Repeat(Operation.EncodeUtf8, buffers, times),
                Operation.EncodeChars => times => Repeat(Operation.EncodeChars, buffers, times),
                Operation.DecodeUtf8 => times => Repeat(Operation.DecodeUtf8, buffers, times),
                Operation.DecodeChars => times => Repeat(Operation.DecodeChars, buffers, times),
                Operation.EncodeToString => times => Repeat(Operation.EncodeToString, buffers, times),
                Operation.DecodeToArray => times => Repeat(Operation.DecodeToArray, buffers, times),
                _ => times => Repeat(Operation.IsValidUtf8, buffers, times),
            };
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static int Repeat(Operation operation, Buffers buffers, int times)
        {
            int total = 0;
            for (int i = 0; i < times; i++)
                total += default(TCall).Call(operation, buffers);
            return total;
        }
    }
}
