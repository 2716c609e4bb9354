using Base64Gen.Fuzz;
using SharpFuzz;

switch (args)
{
    case ["seed", string folder]:
        foreach ((int index, byte[] input) in Target.Seeds().Index())
            File.WriteAllBytes(Path.Combine(folder, $"seed{index}"), input);
        break;
    case ["replay", .. string[] files]:
        Array.ForEach(files, file => Target.Run(File.ReadAllBytes(file)));
        break;
    default:
        Fuzzer.OutOfProcess.Run(stream =>
        {
            using var input = new MemoryStream();
            stream.CopyTo(input);
            Target.Run(input.ToArray());
        });
        break;
}
