namespace Base64Gen.Testing;

/// <summary>An input, and the text that the old code writes for it.</summary>
internal sealed record Probe(byte[] Input, string Old)
{
    private const int RandomProbes = 100;

    public static Probe[] Of(Cases<byte[]> cases, Func<byte[], OldText> write) => Of(cases, write, data => data);

    /// <summary>A shrunk counterexample shows too little to tell a cure from, so these are many inputs. Each has a text.</summary>
    public static Probe[] Of<T>(Cases<T> cases, Func<T, OldText> write, Func<T, byte[]> toBytes)
    {
        var fixedRandom = new Random(0);
        return
        [
            .. from input in cases.First.Concat(Enumerable.Range(0, RandomProbes).Select(_ => cases.Draw(fixedRandom)))
               let old = write(input).Text
               where !string.IsNullOrEmpty(old)
               select new Probe(toBytes(input), old),
        ];
    }
}
