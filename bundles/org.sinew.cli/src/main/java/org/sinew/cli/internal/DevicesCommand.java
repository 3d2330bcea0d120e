package org.sinew.cli.internal;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.sinew.cli.internal.text.Json;
import org.sinew.cli.internal.text.Table;
import picocli.CommandLine.Command;

@Command(
        name = "devices",
        aliases = "ports",
        description = "List the serial ports and other devices that the drivers can find.",
        footer = "  sinew devices")
final class DevicesCommand implements Subcommand {
    @Override
    public void run(Root root) throws IOException {
        Map<URI, String> devices = root.sinew().devices();
        Table table = new Table("Address", "Device");
        devices.forEach((address, description) -> table.row(address.toString(), description));
        List<Json> json = devices.entrySet().stream()
                .map(device -> Json.object()
                        .with("address", device.getKey().toString())
                        .with("description", device.getValue()))
                .toList();
        root.terminal()
                .print(
                        root.json()
                                ? Json.text(json) + "\n"
                                : devices.isEmpty() ? "No devices found.\n" : table.toString());
    }
}
