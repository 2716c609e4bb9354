using System;
using Base64Gen;
using Consumer;

// The argument is the package that this code should see.
byte[] data = [0xFB, 0xFF];
string expected = $"{args[0]}: -_8 +/8= FBFF";
string actual = $"{typeof(Codec).Assembly.GetName().Name}: {Own.Instance.EncodeToString(data)} "
    + $"{Standard.Instance.EncodeToString(data)} {SignedHex.Instance.EncodeToString(data)}";
Console.WriteLine(actual);

// This compiles only if the generator found ICodec, which both packages have.
_ = new CodecJsonConverter<Own>();
return actual == expected ? 0 : 1;

[Alphabet(Preset.Base64Url)]
internal readonly partial struct Own;
