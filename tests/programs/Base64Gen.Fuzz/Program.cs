using Base64Gen.Fuzz;
using SharpFuzz;

// Instrumented code crashes outside the fuzzer's callback, so a run must not touch the target before that.
string[] parts = (Environment.GetEnvironmentVariable("BASE64GEN_FUZZ_PARTS") ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries);
switch (args)
{
    case ["seed", _] when parts.Except(Target.Parts).FirstOrDefault() is { } unknown:
        Console.Error.WriteLine($"There is no part '{unknown}'. The parts are: {string.Join(" ", Target.Parts)}");
        return 2;
    case ["seed", string folder]:
        foreach ((int index, byte[] input) in Target.Seeds(parts).Index())
            File.WriteAllBytes(Path.Combine(folder, $"seed{index}"), input);
        break;
    case ["replay", .. string[] files]:
        Array.ForEach(files, file => Target.Run(File.ReadAllBytes(file), parts));
        break;
    default:
        Fuzzer.OutOfProcess.Run(stream =>
        {
            using var input = new MemoryStream();
            stream.CopyTo(input);
            Target.Run(input.ToArray(), parts);
        });
        break;
}

return 0;
