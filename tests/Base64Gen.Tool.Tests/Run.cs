using System.Text;

namespace Base64Gen.Tool.Tests;

/// <summary>One run of the tool inside this process.</summary>
internal sealed record Run(int Code, byte[] Bytes, string Error)
{
    public string Text => Encoding.UTF8.GetString(Bytes);

    public static Run Of(params string[] args) => With([], args);

    public static Run With(string input, params string[] args) => With(Encoding.UTF8.GetBytes(input), args);

    public static Run With(byte[] input, params string[] args) => On(new MemoryStream(input), args);

    public static Run On(Stream input, string[] args, bool outputIsTerminal = false, bool errorIsTerminal = false, TimeProvider clock = null)
    {
        MemoryStream output = new(), error = new();
        var host = new Host(() => new Channel(input, false), new Channel(output, outputIsTerminal), new Channel(error, errorIsTerminal), clock ?? TimeProvider.System);
        int code = Cli.Run(args, host);
        return new Run(code, output.ToArray(), Encoding.UTF8.GetString(error.ToArray()));
    }

    public static byte[] Noise(int length)
    {
        byte[] bytes = new byte[length];
        new Random(length).NextBytes(bytes);
        return bytes;
    }

    public void Failed(int code, string words)
    {
        Assert.Contains(words, Error);
        Assert.Equal(code, Code);
        Assert.Empty(Bytes);
    }
}
