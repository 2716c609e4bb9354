using System;
using System.CodeDom.Compiler;
using System.Linq;
using System.Reflection;
using Base64Gen;

// The arguments are the version of the library that must be in use, and that of the generator.
string library = typeof(Codec).Assembly.GetName().Version.ToString(3);
string generator = typeof(Number).GetProperty("Instance").GetCustomAttribute<GeneratedCodeAttribute>()?.Version;
if (library != args[0] || generator != args[1])
    throw new InvalidOperationException($"The library is {library}, and the generator {generator}.");

foreach (Codec codec in new[] { Bits.Instance, Number.Instance, Blocks2.Instance, Blocks4.Instance, Blocks8.Instance, Blocks16.Instance })
{
    // The long input comes first, to take the codec past its first-call code.
    foreach (int length in Enumerable.Range(0, 100).Prepend(10_000))
    {
        byte[] data = [.. Enumerable.Range(0, length).Select(index => (byte)(((167 * index) + 13) % 256))];
        string text = codec.EncodeToString(data);
        Console.WriteLine($"{text} {codec.DecodeFromChars(text).SequenceEqual(data)}");
    }
}

#if HAS_IDS
const string IdText = "\"user_01h455vb4pex5vsknk084sn02q\"";
if (System.Text.Json.JsonSerializer.Serialize(System.Text.Json.JsonSerializer.Deserialize<UserId<int>>(IdText)) != IdText)
    throw new InvalidOperationException("The id changed its text.");

[Alphabet(Preset.TypeId), EncodedId(Prefix = "user_")]
internal readonly partial record struct UserId<T>(Guid Value)
{
    public Guid Value { get; } = Value != Guid.Empty ? Value : throw new ArgumentException("It is empty.");

    public static UserId<T> Parse(string text) => Parse(text.AsSpan().Trim());
}
#endif

[Alphabet(Preset.Base64)]
internal static partial class Bits;

[Alphabet(Preset.Base58)]
internal static partial class Number;

[Alphabet(Preset.Base45)]
internal static partial class Blocks2;

[Alphabet("!#$%&()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[]^_`abcdefghijklmnopqrstuvwx", BlockBytes = 4)]
internal static partial class Blocks4;

[Alphabet(Preset.Base58, Packing = Packing.Blocks, BlockBytes = 8)]
internal static partial class Blocks8;

[Alphabet(Preset.Base32, Packing = Packing.Blocks, BlockBytes = 16)]
internal static partial class Blocks16;
